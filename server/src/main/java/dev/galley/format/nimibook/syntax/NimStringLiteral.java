package dev.galley.format.nimibook.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between Nim's string literals and their values. */
public final class NimStringLiteral {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:[xX](\\p{XDigit}{2})|(\\d{1,3})|[uU](?:(\\p{XDigit}{4})|\\{(\\p{XDigit}{1,6})})|(.))");
    private static final Pattern FIRST_NEWLINE = Pattern.compile("\\A[ \\t]*+\\n");

    private NimStringLiteral() {}

    /** The value of {@code literal}, which includes its quotes. */
    static String unquote(String literal, boolean raw) {
        if (!literal.startsWith("\"")) {
            return unquote(literal.substring(1), true);
        }
        if (literal.startsWith("\"\"\"")) {
            return FIRST_NEWLINE
                    .matcher(literal.substring(3, literal.length() - 3))
                    .replaceFirst("");
        }
        String inner = literal.substring(1, literal.length() - 1);
        return raw ? inner.replace("\"\"", "\"") : inner.contains("\\") ? unescape(inner) : inner;
    }

    /** An escape stands for a byte, and several escapes may make up one UTF-8 character. */
    private static String unescape(String text) {
        String bytes =
                ESCAPE.matcher(asBytes(text)).replaceAll(escape -> Matcher.quoteReplacement(decodeEscape(escape)));
        return new String(bytes.getBytes(ISO_8859_1), UTF_8)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decodeEscape(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1), 16));
        }
        if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2)));
        }
        if (escape.group(5) == null) {
            int codePoint = Integer.parseInt(escape.group(escape.group(3) == null ? 4 : 3), 16);
            return Character.isValidCodePoint(codePoint) ? asBytes(Character.toString(codePoint)) : escape.group();
        }
        int escapeIndex = "nlprctfvabe".indexOf(escape.group(5).toLowerCase(Locale.ROOT));
        return escapeIndex < 0
                ? escape.group(5)
                : String.valueOf("\n\n\n\r\r\t\f\u000b\u0007\b\u001b".charAt(escapeIndex));
    }

    /** Encodes {@code text} as UTF-8, and returns a string with one character for each byte. */
    private static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** A literal for {@code text}, which must have no line break. */
    public static String quote(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
