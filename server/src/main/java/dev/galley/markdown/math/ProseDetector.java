package dev.galley.markdown.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Tells prose from TeX in the text between two delimiters. Words in braces, as in {@code \text{…}}, count as TeX. */
final class ProseDetector {
    private static final String BLANK_LINE = "\\n[ \\t>]*+\\n";

    /** The start of a line that has nothing typical of TeX, up to any place in that line. */
    private static final String PLAIN_LINE = "^(?![^\\n]*[\\\\{}=^_&%])[^\\n]*?";

    /** Words in a row, a capitalized word that ends a sentence, or a phrase in a script that has no spaces. */
    private static final String PHRASE = "(?:\\p{L}{3},? \\p{L}{2}|\\p{L}{2} \\p{L}{3}|\\p{Lu}\\p{Ll}{2,20}+[.:]$"
            + "|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}，。：]{4})";

    private static final String INLINE_FORMULA = "(?<!\\\\)\\$[^$\\n]++\\$|\\\\\\)";

    private static final Pattern OTHER_BLOCK = Pattern.compile(
            "`|^[ \\t>]*+:::|" + INLINE_FORMULA + "|" + BLANK_LINE + "(?:[ \\t>]*+#{1,6} |" + PLAIN_LINE + PHRASE + ")",
            Pattern.MULTILINE | Pattern.UNIX_LINES);

    private static final Pattern PHRASE_ON_A_LINE =
            Pattern.compile(PLAIN_LINE + PHRASE, Pattern.MULTILINE | Pattern.UNIX_LINES);

    private static final Pattern WORD_AFTER_BLANK_LINE = Pattern.compile(
            BLANK_LINE + PLAIN_LINE + "(?:\\p{L}{3}|\\p{IsHan})", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private final String outsideBraces;

    /** @param start how much of {@code text} is left out, apart from the braces that it opens */
    ProseDetector(String text, int start) {
        StringBuilder kept = new StringBuilder();
        Deque<Integer> groupStarts = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '}' && !groupStarts.isEmpty()) {
                kept.setLength(groupStarts.pop());
            }
            if (at >= start) {
                kept.append(c);
            }
            if (c == '{') {
                groupStarts.push(kept.length());
            }
        }
        this.outsideBraces = kept.toString();
    }

    /** Whether the text has code, a container's fence, an inline formula, or a heading or phrase after a blank line. */
    boolean findsOtherBlock() {
        return OTHER_BLOCK.matcher(outsideBraces).find();
    }

    /** A weaker sign than {@link #findsOtherBlock}, because careless TeX has bare words too. */
    boolean findsPhrase() {
        return PHRASE_ON_A_LINE.matcher(outsideBraces).find();
    }

    /** The weakest sign: a paragraph that may be a single word, such as "where". */
    boolean findsWordAfterBlankLine() {
        return WORD_AFTER_BLANK_LINE.matcher(outsideBraces).find();
    }
}
