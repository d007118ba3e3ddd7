package dev.galley.markdown.text;

import java.util.regex.Pattern;

/** The steps by which mdBook makes an id from text. mdbook-admonish takes the steps of mdBook 0.4. */
public final class MdBookSlugs {
    private static final Pattern MARKUP = Pattern.compile("<[^<>]*+>|&(?:lt|gt|amp|#39|quot);");

    private MdBookSlugs() {}

    /** Removes tags and five entities, as version 0.4 does. Any other entity leaves its letters in the id. */
    public static String withoutMarkup(String html) {
        return MARKUP.matcher(html).replaceAll("");
    }

    /** Keeps letters, numbers, underscores and hyphens, and turns each space into a hyphen. */
    public static String keepIdCharacters(String text) {
        StringBuilder id = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isAlphabetic(c) || isNumber(c) || c == '_' || c == '-') {
                id.appendCodePoint(c);
            } else if (isSpace(c)) {
                id.append('-');
            }
        });
        return id.toString();
    }

    /** The id of plain text in version 0.4, which puts only ASCII letters in lower case. */
    public static String ofVersion04(String text) {
        StringBuilder id = new StringBuilder();
        keepIdCharacters(text).codePoints().forEach(c -> id.appendCodePoint(c < 0x80 ? Character.toLowerCase(c) : c));
        return id.toString();
    }

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean isNumber(int c) {
        return Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER;
    }
}
