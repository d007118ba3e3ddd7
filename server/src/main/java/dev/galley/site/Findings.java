package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Contents;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what is wrong with a site. */
final class Findings {
    private final Map<Problem, Finding> found = new LinkedHashMap<>();

    /** A page's own problems. That its file is missing is a problem of the line that lists it. */
    static List<Problem> of(LinkedPage page, Book book) {
        UnreadableException failure = page.page().failure();
        if (failure == null) {
            return page.page().problems();
        }
        String name = FileNames.relative(book.root(), page.file());
        Location listed = book.contents()
                .chapter(page.file())
                .map(chapter -> chapter.entry().location())
                .or(() -> book.contents().links().stream()
                        .filter(link -> link.file().equals(page.file()))
                        .map(Contents.LinkedFile::location)
                        .findFirst())
                .orElse(new Location(name, 0));
        return List.of(failure.at(listed, "cannot read the chapter " + name));
    }

    void add(Collection<Problem> problems, @Nullable String page) {
        problems.forEach(problem -> found.putIfAbsent(problem, new Finding(problem, page)));
    }

    /** Links that leave the site are not checked, unless they are to Markdown, which no other site would serve. */
    void addDeadLinks(LinkedPage page, Set<String> paths) {
        for (Body.Link link : page.unknown()) {
            String path = ((Target.InSite) page.target(link)).path();
            boolean elsewhere = path.startsWith("..")
                    && !link.embedded()
                    && !FileNames.isMarkdown(Href.parse(link.href()).path());
            if (!elsewhere && !paths.contains(path) && !paths.contains(path + Urls.HOME)) {
                String what = link.embedded() ? "missing file " : "dead link to ";
                String hint = FileNames.hiddenParts(path).anyMatch(name -> name.startsWith("."))
                        ? "a file or folder whose name starts with a dot is never published"
                        : "";
                add(List.of(link.location().warning(what + link.href()).withHint(hint)), page.path());
            }
        }
    }

    /** The entries that link to something other than a chapter. */
    void addDeadEntries(Book book, Set<String> paths) {
        for (Contents.LinkedFile link : book.contents().links()) {
            if (!link.isPage() && !paths.contains(book.urls().asset(link.file()))) {
                add(
                        List.of(link.location()
                                .warning("dead link to " + FileNames.relative(book.root(), link.file()))),
                        null);
            }
        }
    }

    /** Names each file that is left out because another has its URL. */
    void addCollisions(LinkedPage page, Survey survey, Book book) {
        Resource.Copied asset = survey.files().get(page.path());
        if (asset != null) {
            boolean listed = book.contents().chapter(page.file()).isPresent();
            addCollision(listed ? asset.file() : page.file(), listed ? page.file() : asset.file(), page.path(), book);
        }
        Resource.Copied atHome = survey.files().get(Urls.HOME);
        if (atHome != null && page.file().equals(book.urls().home())) {
            addCollision(atHome.file(), page.file(), Urls.HOME, book);
        }
        for (Target target : page.targets().values()) {
            if (target instanceof Target.InSite linked
                    && linked.file() != null
                    && page.pages().containsKey(linked.path())) {
                Path shown = requireNonNull(survey.pages().get(linked.path())).file();
                if (!shown.equals(linked.file())) {
                    addCollision(linked.file(), shown, linked.path(), book);
                }
            }
        }
    }

    private void addCollision(Path lost, Path kept, String path, Book book) {
        Problem problem = new Location(FileNames.relative(book.root(), lost), 0)
                .warning("left out of the site: " + FileNames.relative(book.root(), kept) + " is at " + path + " too")
                .withHint("rename one of them");
        add(List.of(problem), path);
    }

    /** By file and line. */
    List<Finding> sorted() {
        return found.values().stream()
                .sorted(Comparator.comparing(Finding::problem, Problem.ORDER))
                .toList();
    }
}
