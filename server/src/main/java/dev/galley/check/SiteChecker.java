package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.BookAssets;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what is wrong with a site. The preview does so after every edit, so what is slow is kept with its page. */
public final class SiteChecker {
    private final Map<Problem, Finding> found = new LinkedHashMap<>();

    private SiteChecker() {}

    /** By file and line. {@code general} are the problems that belong to no page. */
    public static List<Finding> of(Book book, List<Problem> general, BookAssets assets, RenderedSite rendered) {
        LinkFollower routes = new LinkFollower(book, rendered);
        MissingFileHints hints = new MissingFileHints(rendered, assets);
        DeadLinkCheck deadLinks = new DeadLinkCheck(book, routes, hints);
        UrlCollisionCheck collisions = new UrlCollisionCheck(book, rendered);
        SiteChecker findings = new SiteChecker();
        findings.add(general, null);
        findings.add(assets.problems(), null);
        assets.unreadable().forEach((path, problem) -> findings.add(List.of(problem), path));
        for (LinkedPage page : rendered.pages().values()) {
            findings.add(withMoves(of(page, book), page, book, hints), page.path());
            findings.add(deadLinks.in(page), page.path());
            collisions.around(page).forEach(finding -> findings.found.putIfAbsent(finding.problem(), finding));
        }
        findings.add(deadLinks.inContents(assets), null);
        findings.add(new DeadRedirectCheck(book, rendered, routes).all(), null);
        findings.add(UnlistedFileCheck.in(book, assets, rendered), null);
        return findings.found.values().stream()
                .sorted(Comparator.comparing(Finding::problem, Problem.ORDER))
                .toList();
    }

    /** A page's own problems. That its file is missing is a problem of the line that lists it. */
    public static List<Problem> of(LinkedPage page, Book book) {
        UnreadableFileException failure = page.page().failure();
        if (failure == null) {
            return page.page().problems();
        }
        String name = FileNames.relative(book.root(), page.file());
        Location listed = book.contents()
                .chapter(page.file())
                .map(chapter -> chapter.entry().location())
                .or(() -> book.contents().links().stream()
                        .filter(link -> link.file().equals(page.file()))
                        .map(TableOfContents.LinkedFile::location)
                        .findFirst())
                .orElse(new Location(name, 0));
        return List.of(failure.at(listed, "cannot read the chapter " + name).withKind(Problem.Kind.MISSING_CHAPTER));
    }

    /** A missing chapter with no file like it nearby may have been moved further. */
    private static List<Problem> withMoves(List<Problem> problems, LinkedPage page, Book book, MissingFileHints hints) {
        if (page.page().failure() == null || !problems.get(0).hint().isEmpty()) {
            return problems;
        }
        return hints.onlyFileNamed(FileNames.name(page.file()))
                .filter(file -> !file.equals(page.file())
                        && book.contents().chapter(file).isEmpty())
                .map(file -> List.of(problems.get(0).withHint(Suggestions.hint(FileNames.relative(book.root(), file)))))
                .orElse(problems);
    }

    private void add(Collection<Problem> problems, @Nullable String page) {
        problems.forEach(problem -> found.putIfAbsent(problem, new Finding(problem, page)));
    }
}
