package dev.galley.site.content;

import static java.util.Objects.requireNonNull;

import dev.galley.book.settings.Labels;
import dev.galley.site.resource.Resource;
import dev.galley.support.Html;
import dev.galley.support.Json;
import dev.galley.support.PackagedFiles;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Redirects the readers of one page. A static host never sees a fragment, so a script from {@code web/inline} does this
 * in the browser.
 *
 * @param hrefs the destinations, relative to that page, by decoded fragment; the empty key is for the page as a whole
 */
record RedirectPage(Map<String, String> hrefs, String language, Labels labels) {
    private static final String MOVED_PAGE = PackagedFiles.text("inline/moved-page.js");
    private static final String MOVED_FRAGMENTS = PackagedFiles.text("inline/moved-fragments.js");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$[A-Z_]+");

    /** The document that takes the place of a page that has moved. */
    Resource page() {
        String href = requireNonNull(hrefs.get(""));
        String link = "<a href=\"" + Html.escape(href) + "\">" + Html.escape(href) + "</a>";
        return new Resource.Generated("""
                <!DOCTYPE html>
                <html lang="%1$s">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
                <title>%4$s</title>
                <link rel="canonical" href="%2$s">
                <script>
                %3$s</script>
                <noscript><meta http-equiv="refresh" content="0; url=%2$s"></noscript>
                </head>
                <body>
                <p>%5$s</p>
                </body>
                </html>
                """.formatted(
                        Html.escape(language),
                        Html.escape(href),
                        fill(MOVED_PAGE, Map.of("$MOVED_FRAGMENTS", movedFragments(), "$DESTINATION", href)),
                        Html.escape(labels.get("moved")),
                        Html.escape(labels.get("moved-to")).replace("{link}", link)));
    }

    /** The script for a page that still exists. {@code page} is the link from the script to that page. */
    String script(String page) {
        return fill(MOVED_FRAGMENTS, Map.of("$MOVED_FRAGMENTS", movedFragments(), "$PAGE", page));
    }

    private List<List<String>> movedFragments() {
        return hrefs.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Puts the values into the script as JSON that is safe inside a script element. */
    private static String fill(String script, Map<String, Object> values) {
        return PLACEHOLDER
                .matcher(script)
                .replaceAll(name -> Matcher.quoteReplacement(
                        Json.write(requireNonNull(values.get(name.group()))).replace("<", "\\u003c")));
    }
}
