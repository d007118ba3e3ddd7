package dev.galley.search;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An HTML tag and its position in a text.
 *
 * @param name the element's name in lower case
 * @param end the index after the tag's {@code >}, or the length of the text if the {@code >} is missing
 */
record HtmlTag(String name, boolean isEndTag, int start, int end) {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=\"']++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++)))?+");

    /** Returns null if the {@code <} at {@code start} is plain text and begins no tag. */
    static @Nullable HtmlTag parseAt(String html, int start) {
        boolean isEndTag = html.startsWith("/", start + 1);
        int nameStart = start + (isEndTag ? 2 : 1);
        int position = nameStart;
        while (position < html.length() && isNameCharacter(html.charAt(position), position == nameStart)) {
            position++;
        }
        return position == nameStart
                ? null
                : new HtmlTag(
                        html.substring(nameStart, position).toLowerCase(Locale.ROOT),
                        isEndTag,
                        start,
                        findEnd(html, position));
    }

    private static boolean isNameCharacter(char c, boolean first) {
        return first ? (c | 0x20) >= 'a' && (c | 0x20) <= 'z' : c > ' ' && c != '>' && c != '/';
    }

    private static int findEnd(String html, int from) {
        char lastNonSpace = ' ';
        int position = from;
        while (position < html.length()) {
            char c = html.charAt(position++);
            if (c == '>') {
                return position;
            } else if (lastNonSpace == '=' && (c == '"' || c == '\'')) {
                int close = html.indexOf(c, position);
                position = close < 0 ? html.length() : close + 1;
            }
            lastNonSpace = c > ' ' ? c : lastNonSpace;
        }
        return position;
    }

    /** The level of a heading tag, from 1 to 6, or 0 for any other tag. */
    int headingLevel() {
        int level = name.length() == 2 && name.charAt(0) == 'h' ? name.charAt(1) - '0' : 0;
        return level >= 1 && level <= 6 ? level : 0;
    }

    /** The value of the {@code id} attribute with its entities undecoded, or empty if the tag has none. */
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
