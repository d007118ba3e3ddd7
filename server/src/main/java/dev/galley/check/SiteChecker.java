package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.generate.SearchFiles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.support.FileNames;
import dev.galley.support.Progress;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The check phase: gathers everything that is wrong with a rendered site. The findings depend on the site alone, and
 * not on which of its pages have been served or written.
 *
 * <p>The preview checks after every edit, and keeps one checker so that slow work is not repeated. A checker is used by
 * one thread at a time.
 */
public final class SiteChecker {
    private final TemplateCheck templates = new TemplateCheck();

    /** Checks the whole site on the calling thread. {@code progress} may cancel the check by throwing. */
    public List<Finding> check(RenderedSite site, Progress progress) {
        return findings(site, templates.run(site, site.paths(), false, progress));
    }

    /**
     * Checks the whole site on every core, but tries the book's templates only at {@code paths} and on the home page.
     */
    public List<Finding> check(RenderedSite site, Set<String> paths) {
        Set<String> tried = new HashSet<>(paths);
        tried.add(Urls.HOME);
        return findings(site, templates.run(site, tried, true, Progress.NONE));
    }

    /**
     * Returns the findings sorted by file and line. A problem that several pages share belongs to the first of those
     * pages.
     */
    private static List<Finding> findings(RenderedSite site, List<Problem> templateProblems) {
        Book book = site.book();
        LinkFollower follower = new LinkFollower(site);
        MissingFileHints hints = new MissingFileHints(site);
        DeadLinkCheck deadLinks = new DeadLinkCheck(book, follower, hints);
        UrlCollisionCheck collisions = new UrlCollisionCheck(site);

        List<Finding> found = new ArrayList<>();
        add(site.site().loadProblems(), null, found);
        add(templateProblems, null, found);
        add(themeAndSettings(site), null, found);
        add(collisions.bookJsonProblems(), null, found);
        add(collisions.caseProblems(), null, found);
        add(site.assets().problems(), null, found);
        add(site.programFiles().problems(), null, found);
        add(site.assets().reader().omittedFiles().notesWithin(book.root()), null, found);
        site.assets().unreadable().forEach((path, problem) -> found.add(new Finding(problem, path)));
        for (LinkedPage page : site.pages().values()) {
            add(withHintForMovedChapter(page, book, hints), page.path(), found);
            add(deadLinks.problemsIn(page), page.path(), found);
            found.addAll(collisions.findingsFor(page));
        }
        add(deadLinks.problemsInContents(site.assets()), null, found);
        add(new DeadRedirectCheck(site, follower).problems(), null, found);
        add(UnlistedFileCheck.problemsIn(site), null, found);
        add(new IgnoredFileCheck(site).problems(), null, found);

        Set<Problem> seen = new HashSet<>();
        found.removeIf(finding -> !seen.add(finding.problem()));
        return MissingFeatureCheck.gather(found).stream()
                .sorted(Comparator.comparing(Finding::problem, Problem.ORDER))
                .toList();
    }

    /** Theme files that cannot be read, and settings that turn out to have no effect on this site. */
    private static List<Problem> themeAndSettings(RenderedSite site) {
        ThemeRenderer theme = site.theme();
        return Stream.of(
                        theme.problems(),
                        theme.redirects()
                                .problems(
                                        site.pages().keySet(),
                                        site.copiedFiles().keySet()),
                        theme.assets().stylesheetFiles().problems(site.paths()),
                        new SearchFiles(site.book()).problems(site.pages().values()))
                .flatMap(List::stream)
                .toList();
    }

    /** The page's problems. A missing chapter with no similar file nearby may have been moved, or be Markdown. */
    private static List<Problem> withHintForMovedChapter(LinkedPage page, Book book, MissingFileHints hints) {
        List<Problem> problems = page.problems(book);
        if (page.page().failure() == null || !problems.get(0).hint().isEmpty()) {
            return problems;
        }
        return hints.markdownBeside(page.file())
                .or(() -> hints.onlyFileNamed(FileNames.name(page.file())))
                .filter(file -> !file.equals(page.file())
                        && book.contents().chapter(file).isEmpty())
                .map(file -> List.of(problems.get(0).withHint(Suggestions.hint(FileNames.relative(book.root(), file)))))
                .orElse(problems);
    }

    private static void add(List<Problem> problems, @Nullable String page, List<Finding> found) {
        problems.forEach(problem -> found.add(new Finding(problem, page)));
    }
}
