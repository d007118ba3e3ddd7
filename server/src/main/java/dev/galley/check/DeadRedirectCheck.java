package dev.galley.check;

import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.NameIndex;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the redirects that lead nowhere. */
final class DeadRedirectCheck {
    private final RenderedSite rendered;
    private final LinkFollower follower;
    private final Supplier<NameIndex> pagePaths;
    private final Supplier<Map<String, List<String>>> pagePathsByName;

    DeadRedirectCheck(RenderedSite rendered, LinkFollower follower) {
        this.rendered = rendered;
        this.follower = follower;
        Set<String> paths = rendered.pages().keySet();
        this.pagePaths = new Lazy<>(() -> new NameIndex(paths));
        this.pagePathsByName =
                new Lazy<>(() -> paths.stream().collect(Collectors.groupingBy(DeadRedirectCheck::fileName)));
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        rendered.theme()
                .redirects()
                .forEach((from, redirect) -> follower.destination(redirect.to(), from)
                        .flatMap(follower::follow)
                        .map(end -> problem(from, redirect, end))
                        .ifPresent(
                                problem -> problems.add(problem.withKind(Problem.Kind.DEAD_REDIRECT, redirect.to()))));
        return problems;
    }

    private Problem problem(String from, Settings.Redirect redirect, LinkFollower.DeadEnd end) {
        String prefix = "dead redirect from " + redirect.from() + " to " + redirect.to() + ": ";
        if (end instanceof LinkFollower.NoAnchor missing) {
            return redirect.location()
                    .warning(prefix + missing.reason(rendered.book()))
                    .withHint(missing.hint());
        }
        if (end instanceof LinkFollower.NoFile missing) {
            Optional<String> nearest = missing.redirected() ? Optional.empty() : suggestPage(missing.path());
            return redirect.location()
                    .warning(prefix + "the site has no " + missing.path())
                    .withHint(nearest.map(path ->
                                    Suggestions.hint(rendered.book().urls().pageHref(from, path)))
                            .orElse(""));
        }
        return redirect.location().warning(prefix + "the redirects form a loop");
    }

    /**
     * Suggests the only page with the same file name as {@code path}, or else the page with the most similar path. A
     * Markdown file's name counts as the name of its page.
     */
    private Optional<String> suggestPage(String path) {
        String wanted = FileNames.isMarkdown(path) ? FileNames.withoutExtension(path) + ".html" : path;
        List<String> sameName = pagePathsByName.get().getOrDefault(fileName(wanted), List.of());
        return sameName.size() == 1 && !fileName(wanted).equals(Urls.HOME)
                ? Optional.of(sameName.get(0))
                : Suggestions.closest(wanted, pagePaths.get().near(wanted));
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
