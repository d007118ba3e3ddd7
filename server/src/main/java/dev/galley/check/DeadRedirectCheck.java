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
record DeadRedirectCheck(RenderedSite rendered, LinkFollower routes) {
    /** Each hint reads every path of the site, after every edit. */
    private static final int MOST_HINTS = 50;

    List<Problem> all() {
        List<Problem> problems = new ArrayList<>();
        rendered.theme()
                .redirects()
                .forEach((from, redirect) -> routes.destination(redirect.to(), from)
                        .flatMap(routes::follow)
                        .map(end -> problem(from, redirect, end, problems.size() < MOST_HINTS))
                        .ifPresent(
                                problem -> problems.add(problem.withKind(Problem.Kind.DEAD_REDIRECT, redirect.to()))));
        return problems;
    }

    private Problem problem(String from, Settings.Redirect redirect, LinkFollower.DeadEnd end, boolean hinted) {
        String what = "dead redirect from " + redirect.from() + " to " + redirect.to() + ": ";
        if (end instanceof LinkFollower.NoAnchor missing) {
            return redirect.location()
                    .warning(what + missing.reason(rendered.book()))
                    .withHint(missing.hint());
        }
        if (end instanceof LinkFollower.NoFile missing) {
            Optional<String> nearest = hinted && !missing.redirected() ? nearest(missing.path()) : Optional.empty();
            return redirect.location()
                    .warning(what + "the site has no " + missing.path())
                    .withHint(nearest.map(path ->
                                    Suggestions.hint(rendered.book().urls().pageHref(from, path)))
                            .orElse(""));
        }
        return redirect.location().warning(what + "the redirects form a loop");
    }

    /** The URL of the Markdown file that was named, the only page of that name, or one with a path like it. */
    private Optional<String> nearest(String path) {
        String wanted = FileNames.isMarkdown(path) ? FileNames.withoutExtension(path) + ".html" : path;
        String name = wanted.substring(wanted.lastIndexOf('/') + 1);
        List<String> namesakes = rendered.pages().keySet().stream()
                .filter(page -> page.equals(name) || page.endsWith("/" + name))
                .toList();
        return namesakes.size() == 1 && !name.equals(Urls.HOME)
                ? Optional.of(namesakes.get(0))
                : Suggestions.closest(wanted, rendered.pages().keySet());
    }
}
