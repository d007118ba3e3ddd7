package dev.galley.nimibook;

import dev.galley.book.Href;
import dev.galley.source.Location;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * Copies the files that one page links to or shows, to the URLs that they had.
 *
 * @param page the chapter's path in the new book's {@code src}
 * @param pages the source and the URL of every page, which are no assets
 */
record Assets(Project project, String page, Set<String> pages) {
    void copy(Prose.Reference reference, Location location) {
        String written = Href.parse(reference.href()).path();
        if (Href.isExternal(reference.href()) || written.isEmpty()) {
            return;
        }
        String url = written.startsWith("/") ? Project.normal(written) : Project.beside(page, written);
        if (pages.contains(url)) {
            return;
        }
        Optional<Path> file = find(url);
        if (file.isPresent()) {
            project.copy(file.get(), Project.normal("src/" + url), location);
        } else if (reference.embedded()) {
            project.problems()
                    .add(location.warning("cannot find " + Markup.excerpt(written) + " to copy it")
                            .withHint(
                                    "put it at " + Markup.excerpt(Project.normal("src/" + url)) + " in the new book"));
        }
    }

    /** nimibook copies nothing, so assets are kept among the published pages; some books keep them with the sources. */
    Optional<Path> find(String url) {
        return project.file(project.home(), url).or(() -> project.file(project.src(), url));
    }
}
