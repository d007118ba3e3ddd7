package dev.galley.serve.socket;

import dev.galley.book.UrlScheme;
import dev.galley.check.Finding;
import dev.galley.diagnostic.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A finding as the socket and the status route give it. The manual promises every field.
 *
 * @param page the link to its page from the site's root; null if it belongs to the whole book
 */
public record FindingJson(
        String severity,
        String kind,
        String path,
        int line,
        String message,
        String hint,
        String detail,
        @Nullable String page) {
    public static FindingJson of(Finding finding, UrlScheme urls) {
        Problem problem = finding.problem();
        String page = finding.page();
        return new FindingJson(
                problem.severity().label(),
                problem.kind().label(),
                problem.location().path(),
                problem.location().line(),
                problem.message(),
                problem.hint(),
                problem.detail(),
                page == null ? null : urls.pageHref(page));
    }
}
