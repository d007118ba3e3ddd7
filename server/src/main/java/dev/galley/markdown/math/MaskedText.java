package dev.galley.markdown.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.SourceSpan;

/**
 * A text with a placeholder in the place of each formula. Formulas that are written alike get the same placeholder, so
 * a link's label that has a formula still matches its definition.
 */
final class MaskedText {
    /** Unicode reserves these noncharacters for internal use. */
    private static final char INLINE_MARK = '\uFDD1';

    private static final char BLOCK_MARK = '\uFDD2';

    /** A placeholder starts and ends with punctuation, as a formula does, which matters to emphasis beside it. */
    static final Pattern PLACEHOLDER = Pattern.compile("\\$[\uFDD1\uFDD2](\\d{1,9})\uFDD1\\$");

    /** A line that has only formulas that are blocks. */
    static final Pattern BLOCK_LINE = Pattern.compile("(?:\\$\uFDD2\\d++\uFDD1\\$[ \\t]*+)++");

    private final String text;
    private final LineStarts sourceLines;
    private final List<Formula> formulas = new ArrayList<>();

    /** The position after each placeholder, and the position after its formula in the source. */
    private final int[] maskedEnds;

    private final int[] sourceEnds;

    /** A placeholder within some text. */
    record Match(int start, int end, Formula formula) {}

    MaskedText(String source, List<Formula.Occurrence> occurrences) {
        String safe = source.replace(INLINE_MARK, '\uFFFD').replace(BLOCK_MARK, '\uFFFD');
        StringBuilder masked = new StringBuilder(source.length());
        Map<Formula, Integer> numbers = new HashMap<>();
        maskedEnds = new int[occurrences.size()];
        sourceEnds = new int[occurrences.size()];
        int copied = 0;
        for (int i = 0; i < occurrences.size(); i++) {
            Formula.Occurrence occurrence = occurrences.get(i);
            Formula formula = occurrence.formula();
            if (numbers.putIfAbsent(formula, formulas.size()) == null) {
                formulas.add(formula);
            }
            masked.append(safe, copied, occurrence.start())
                    .append('$')
                    .append(formula.block() ? BLOCK_MARK : INLINE_MARK)
                    .append(numbers.get(formula))
                    .append(INLINE_MARK)
                    .append('$');
            copied = occurrence.end();
            maskedEnds[i] = masked.length();
            sourceEnds[i] = copied;
        }
        this.text = masked.append(safe, copied, safe.length()).toString();
        this.sourceLines = new LineStarts(source);
    }

    String text() {
        return text;
    }

    List<Match> placeholdersIn(String piece) {
        List<Match> matches = new ArrayList<>();
        if (piece.indexOf(INLINE_MARK) >= 0) {
            Matcher placeholder = PLACEHOLDER.matcher(piece);
            while (placeholder.find()) {
                // Character references can spell a placeholder that stands for nothing.
                int number = Integer.parseInt(placeholder.group(1));
                if (number < formulas.size()) {
                    matches.add(new Match(placeholder.start(), placeholder.end(), formulas.get(number)));
                }
            }
        }
        return matches;
    }

    /** Replaces the placeholders in {@code piece}. */
    String replace(String piece, Function<Formula, String> replacement) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Match match : placeholdersIn(piece)) {
            out.append(piece, copied, match.start()).append(replacement.apply(match.formula()));
            copied = match.end();
        }
        return copied == 0 ? piece : out.append(piece, copied, piece.length()).toString();
    }

    /** The part of the source that a part of the masked text stands for. */
    SourceSpan sourceSpan(int start, int end) {
        return sourceLines.span(sourcePosition(start), sourcePosition(end));
    }

    private int sourcePosition(int position) {
        int before = LineStarts.floor(maskedEnds, position);
        return before < 0 ? position : sourceEnds[before] + position - maskedEnds[before];
    }
}
