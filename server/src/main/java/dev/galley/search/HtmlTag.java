package dev.galley.search;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An HTML tag, by its place in a text.
 *
 * @param name in lower case
 * @param end just after its {@code >}, or the end of a text in which it is never closed
 */
record HtmlTag(String name, boolean closes, int start, int end) {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=\"']++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++)))?+");

    /** Null if the {@code <} at {@code start} is text. */
    static @Nullable HtmlTag at(String html, int start) {
        boolean closes = html.startsWith("/", start + 1);
        int name = start + (closes ? 2 : 1);
        int at = name;
        while (at < html.length() && isInName(html.charAt(at), at == name)) {
            at++;
        }
        return at == name
                ? null
                : new HtmlTag(html.substring(name, at).toLowerCase(Locale.ROOT), closes, start, end(html, at));
    }

    private static boolean isInName(char c, boolean first) {
        return first ? (c | 0x20) >= 'a' && (c | 0x20) <= 'z' : c > ' ' && c != '>' && c != '/';
    }

    private static int end(String html, int from) {
        char before = ' ';
        int at = from;
        while (at < html.length()) {
            char c = html.charAt(at++);
            if (c == '>') {
                return at;
            } else if (before == '=' && (c == '"' || c == '\'')) {
                int close = html.indexOf(c, at);
                at = close < 0 ? html.length() : close + 1;
            }
            before = c > ' ' ? c : before;
        }
        return at;
    }

    /** 0 if it is no heading. */
    int headingLevel() {
        int level = name.length() == 2 && name.charAt(0) == 'h' ? name.charAt(1) - '0' : 0;
        return level >= 1 && level <= 6 ? level : 0;
    }

    /** As written; empty if it has none. */
    String id(String html) {
        Matcher attribute = ATTRIBUTE.matcher(html).region(start, end);
        while (attribute.find()) {
            for (int value = 2; value <= attribute.groupCount(); value++) {
                if (attribute.group(value) != null && attribute.group(1).equalsIgnoreCase("id")) {
                    return attribute.group(value);
                }
            }
        }
        return "";
    }
}
