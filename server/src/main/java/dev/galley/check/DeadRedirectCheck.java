package dev.galley.check;

import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the redirects that lead nowhere. */
record DeadRedirectCheck(RenderedSite rendered, LinkFollower follower) {
    /** Hints are limited because each compares every path of the site, and the preview checks after every edit. */
    private static final int MAX_HINTS = 50;

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        rendered.theme()
                .redirects()
                .forEach((from, redirect) -> follower.destination(redirect.to(), from)
                        .flatMap(follower::follow)
                        .map(end -> problem(from, redirect, end, problems.size() < MAX_HINTS))
                        .ifPresent(
                                problem -> problems.add(problem.withKind(Problem.Kind.DEAD_REDIRECT, redirect.to()))));
        return problems;
    }

    private Problem problem(String from, Settings.Redirect redirect, LinkFollower.DeadEnd end, boolean withHint) {
        String prefix = "dead redirect from " + redirect.from() + " to " + redirect.to() + ": ";
        if (end instanceof LinkFollower.NoAnchor missing) {
            return redirect.location()
                    .warning(prefix + missing.reason(rendered.book()))
                    .withHint(missing.hint());
        }
        if (end instanceof LinkFollower.NoFile missing) {
            Optional<String> nearest =
                    withHint && !missing.redirected() ? suggestPage(missing.path()) : Optional.empty();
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
        String name = wanted.substring(wanted.lastIndexOf('/') + 1);
        List<String> sameName = rendered.pages().keySet().stream()
                .filter(page -> page.equals(name) || page.endsWith("/" + name))
                .toList();
        return sameName.size() == 1 && !name.equals(Urls.HOME)
                ? Optional.of(sameName.get(0))
                : Suggestions.closest(wanted, rendered.pages().keySet());
    }
}
