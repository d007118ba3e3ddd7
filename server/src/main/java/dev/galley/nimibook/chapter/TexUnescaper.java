package dev.galley.nimibook.chapter;

import dev.galley.markdown.math.TexEscapes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes Markdown's escapes from formulas. nimib passes a formula through Markdown before KaTeX sees it, and Galley
 * gives KaTeX the formula as written.
 */
final class TexUnescaper {
    private static final Pattern DELIMITER_OR_ESCAPE = Pattern.compile("`++|\\$\\$?|\\\\.");

    private TexUnescaper() {}

    /** Changes {@code lines} in place, but only the lines whose indexes are in {@code proseLines}. */
    static void unescapeFormulas(String[] lines, BitSet proseLines) {
        for (int start = proseLines.nextSetBit(0);
                start >= 0;
                start = proseLines.nextSetBit(proseLines.nextClearBit(start))) {
            int count = proseLines.nextClearBit(start) - start;
            String paragraph = String.join("\n", Arrays.asList(lines).subList(start, start + count));
            String[] unescaped = unescapeFormulas(paragraph).split("\n", count);
            if (unescaped.length == count) {
                System.arraycopy(unescaped, 0, lines, start, count);
            }
        }
    }

    private static String unescapeFormulas(String paragraph) {
        StringBuilder result = new StringBuilder();
        String openDelimiter = "";
        int copied = 0;
        for (Matcher found = DELIMITER_OR_ESCAPE.matcher(paragraph); found.find(); ) {
            boolean closes = found.group().equals(openDelimiter);
            if (closes || (openDelimiter.isEmpty() && !found.group().startsWith("\\"))) {
                String before = paragraph.substring(copied, found.start());
                result.append(openDelimiter.startsWith("$") ? TexEscapes.fromNimib(before) : before)
                        .append(found.group());
                copied = found.end();
                openDelimiter = closes ? "" : found.group();
            }
        }
        return result.append(paragraph, copied, paragraph.length()).toString();
    }
}
