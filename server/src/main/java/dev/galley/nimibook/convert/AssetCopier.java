package dev.galley.nimibook.convert;

import dev.galley.book.Href;
import dev.galley.diagnostic.Location;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * Copies the files that one page links to or shows, to the URLs that they had.
 *
 * @param page the chapter's path in the new book's {@code src}
 * @param pages the source and the URL of every page, which are no assets
 */
public record AssetCopier(ImportContext project, String page, Set<String> pages) {
    public void copy(ConvertedProse.Reference reference, Location location) {
        String written = Href.parse(reference.href()).path();
        if (Href.isExternal(reference.href()) || written.isEmpty()) {
            return;
        }
        String url = written.startsWith("/") ? ImportContext.normal(written) : ImportContext.beside(page, written);
        if (pages.contains(url)) {
            return;
        }
        Optional<Path> file = find(url);
        if (file.isPresent()) {
            project.copy(file.get(), ImportContext.normal("src/" + url), location);
        } else if (reference.embedded()) {
            project.problems()
                    .add(location.warning("cannot find " + MarkdownEscaper.excerpt(written) + " to copy it")
                            .withHint("put it at " + MarkdownEscaper.excerpt(ImportContext.normal("src/" + url))
                                    + " in the new book"));
        }
    }

    /** nimibook copies nothing, so assets are kept among the published pages; some books keep them with the sources. */
    Optional<Path> find(String url) {
        return project.file(project.home(), url).or(() -> project.file(project.src(), url));
    }
}
