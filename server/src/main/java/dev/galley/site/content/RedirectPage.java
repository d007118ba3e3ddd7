package dev.galley.site.content;

import static java.util.Objects.requireNonNull;

import dev.galley.site.resource.Resource;
import dev.galley.support.Html;
import dev.galley.support.Json;
import java.util.List;
import java.util.Map;

/**
 * Sends the readers of one page elsewhere. A static host never sees a fragment, so this is done in the browser.
 *
 * @param hrefs relative to that page, by decoded fragment; the empty one is for the page as a whole
 */
record RedirectPage(Map<String, String> hrefs, String language) {
    /** Takes the moved fragments, the page's URL, and where all else goes. */
    private static final String FORWARD = """
            ((moved, page, rest) => {
              const forward = () => {
                let fragment = location.hash.slice(1);
                try { fragment = decodeURIComponent(fragment); } catch {}
                const href = moved.get(fragment) ?? rest;
                if (!href) return;
                const url = new URL(href, page);
                if (!moved.has(fragment) && location.hash) url.hash = location.hash;
                url.search ||= location.search;
                if (url.href !== location.href) location.replace(url);
              };
              forward();
              addEventListener("hashchange", forward);
            })(new Map(%s), %s, %s);
            """;

    /** In place of a page that is gone. */
    Resource page() {
        String href = requireNonNull(hrefs.get(""));
        return new Resource.Generated("""
                <!DOCTYPE html>
                <html lang="%1$s">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
                <title>This page has moved</title>
                <link rel="canonical" href="%2$s">
                <script>
                %3$s</script>
                <noscript><meta http-equiv="refresh" content="0; url=%2$s"></noscript>
                </head>
                <body>
                <p>This page has moved to <a href="%2$s">%2$s</a>.</p>
                </body>
                </html>
                """.formatted(
                Html.escape(language), Html.escape(href), FORWARD.formatted(moved(), "location.href", literal(href))));
    }

    /** For a page that exists, at {@code page} from the script. */
    String script(String page) {
        return FORWARD.formatted(moved(), "new URL(" + literal(page) + ", document.currentScript.src)", "null");
    }

    private String moved() {
        return literal(hrefs.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList());
    }

    /** Safe inside a script element. */
    private static String literal(Object value) {
        return Json.write(value).replace("<", "\\u003c");
    }
}
