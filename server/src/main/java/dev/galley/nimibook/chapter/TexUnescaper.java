package dev.galley.nimibook.chapter;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes Markdown's escapes from formulas. nimib passes a formula through Markdown before KaTeX sees it, so authors
 * write {@code \\\\} for {@code \\} and {@code \_} for {@code _}. Galley gives KaTeX the formula as written. An escape
 * that is already valid TeX is kept.
 */
final class TexUnescaper {
    private static final Pattern DELIMITER_OR_ESCAPE = Pattern.compile("`++|\\$\\$?|\\\\{4}|\\\\\\\\[{},;:!|%#]|\\\\.");

    private TexUnescaper() {}

    /** Changes {@code lines} in place, but only the lines whose indexes are in {@code proseLines}. */
    static void unescapeFormulas(String[] lines, BitSet proseLines) {
        String openDelimiter = "";
        for (int line = proseLines.nextSetBit(0); line >= 0; line = proseLines.nextSetBit(line + 1)) {
            openDelimiter = line > 0 && proseLines.get(line - 1) ? openDelimiter : "";
            Matcher matcher = DELIMITER_OR_ESCAPE.matcher(lines[line]);
            StringBuilder restored = new StringBuilder();
            while (matcher.find()) {
                String found = matcher.group();
                if (!found.startsWith("\\")) {
                    openDelimiter = openDelimiter.isEmpty() ? found : openDelimiter.equals(found) ? "" : openDelimiter;
                } else if (openDelimiter.startsWith("$")) {
                    matcher.appendReplacement(restored, Matcher.quoteReplacement(unescaped(found)));
                }
            }
            lines[line] = matcher.appendTail(restored).toString();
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
