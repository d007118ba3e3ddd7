package dev.galley.nimibook.convert;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * nimib gives KaTeX what is left of a formula after Markdown, so its authors write {@code \\\\} for {@code \\} and
 * {@code \_} for {@code _}. Galley gives it the formula as written. An escape that is good TeX as it is stays.
 */
final class TexUnescaper {
    private static final Pattern PIECE = Pattern.compile("`++|\\$\\$?|\\\\{4}|\\\\\\\\[{},;:!|%#]|\\\\.");

    private TexUnescaper() {}

    /** Takes those escapes out of the formulas on the lines that are {@code text}. */
    static void restore(String[] lines, BitSet text) {
        String open = "";
        for (int line = text.nextSetBit(0); line >= 0; line = text.nextSetBit(line + 1)) {
            open = line > 0 && text.get(line - 1) ? open : "";
            Matcher piece = PIECE.matcher(lines[line]);
            StringBuilder restored = new StringBuilder();
            while (piece.find()) {
                String found = piece.group();
                if (!found.startsWith("\\")) {
                    open = open.isEmpty() ? found : open.equals(found) ? "" : open;
                } else if (open.startsWith("$")) {
                    piece.appendReplacement(restored, Matcher.quoteReplacement(unescaped(found)));
                }
            }
            lines[line] = piece.appendTail(restored).toString();
        }
    }

    private static String unescaped(String escape) {
        return switch (escape) {
            case "\\\\\\\\" -> "\\\\";
            case "\\_", "\\*" -> escape.substring(1);
            default -> escape.startsWith("\\\\") && escape.length() == 3 ? escape.substring(1) : escape;
        };
    }
}
