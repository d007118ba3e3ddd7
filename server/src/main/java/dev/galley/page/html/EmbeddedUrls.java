package dev.galley.page.html;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the URLs inside a {@code srcset} attribute or CSS text. */
final class EmbeddedUrls {
    /** A URL runs to the next space, and may contain commas. Its descriptor follows, up to the next comma. */
    private static final Pattern SRCSET = Pattern.compile("([^\\s,](?:,*+[^\\s,])*+)[^,]*+");

    /**
     * A URL with a backslash or an ampersand does not match, as it would need different escaping in a style element.
     */
    private static final Pattern CSS = Pattern.compile("(?i)url\\(\\s*+[\"']?+([^\"'()\\\\&\\s]++)[\"']?+\\s*+\\)");

    private EmbeddedUrls() {}

    static String inSrcset(String srcset, UnaryOperator<String> replacement) {
        return replace(SRCSET, srcset, replacement);
    }

    static String inCss(String css, UnaryOperator<String> replacement) {
        return replace(CSS, css, replacement);
    }

    private static String replace(Pattern pattern, String text, UnaryOperator<String> replacement) {
        return pattern.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(text.substring(found.start(), found.start(1))
                        + replacement.apply(found.group(1))
                        + text.substring(found.end(1), found.end())));
    }
}
