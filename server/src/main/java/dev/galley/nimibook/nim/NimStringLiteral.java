package dev.galley.nimibook.nim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of Nim's string literals. */
public final class NimStringLiteral {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:[xX](\\p{XDigit}{2})|(\\d{1,3})|[uU](?:(\\p{XDigit}{4})|\\{(\\p{XDigit}{1,6})})|(.))");
    private static final Pattern FIRST_NEWLINE = Pattern.compile("\\A[ \\t]*+\\n");

    private NimStringLiteral() {}

    /** {@code written} is a whole literal with its quotes. */
    static String value(String written, boolean raw) {
        if (!written.startsWith("\"")) {
            return value(written.substring(1), true);
        }
        if (written.startsWith("\"\"\"")) {
            return FIRST_NEWLINE
                    .matcher(written.substring(3, written.length() - 3))
                    .replaceFirst("");
        }
        String inner = written.substring(1, written.length() - 1);
        return raw ? inner.replace("\"\"", "\"") : inner.contains("\\") ? unescape(inner) : inner;
    }

    /** An escape stands for a byte, and several may make up one character. */
    private static String unescape(String text) {
        String bytes = ESCAPE.matcher(asBytes(text)).replaceAll(escape -> Matcher.quoteReplacement(bytes(escape)));
        return new String(bytes.getBytes(ISO_8859_1), UTF_8)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String bytes(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1), 16));
        }
        if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2)));
        }
        if (escape.group(5) == null) {
            int point = Integer.parseInt(escape.group(escape.group(3) == null ? 4 : 3), 16);
            return Character.isValidCodePoint(point) ? asBytes(Character.toString(point)) : escape.group();
        }
        int named = "nlprctfvabe".indexOf(escape.group(5).toLowerCase(Locale.ROOT));
        return named < 0 ? escape.group(5) : String.valueOf("\n\n\n\r\r\t\f\u000b\u0007\b\u001b".charAt(named));
    }

    /** One character for each byte of the UTF-8. */
    private static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** A literal for {@code text}, which has no line break. */
    public static String of(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
