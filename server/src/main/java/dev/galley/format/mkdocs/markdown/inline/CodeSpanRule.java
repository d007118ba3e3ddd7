package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.Stash;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.Code;
import org.jspecify.annotations.Nullable;

/**
 * Reads code between backticks. Unlike in CommonMark, an opening run that has no closing run of its own length is
 * closed by a shorter run, and all spaces around the code are dropped.
 */
public record CodeSpanRule(Stash stash) implements InlineRule {
    @Override
    public String requiredCharacters() {
        return "`";
    }

    @Override
    public List<Match> findAll(String text) {
        int start = text.indexOf('`');
        Map<Integer, Deque<Integer>> runsByLength = new HashMap<>();
        for (int at = start, end; at >= 0; at = text.indexOf('`', end)) {
            end = endOfRun(text, at);
            runsByLength.computeIfAbsent(end - at, length -> new ArrayDeque<>()).add(at);
        }
        List<Match> matches = new ArrayList<>();
        for (int end; start >= 0; start = text.indexOf('`', end)) {
            end = endOfRun(text, start);
            Match match = close(text, EscapeRule.isEscaped(text, start) ? start + 1 : start, end, runsByLength);
            if (match != null) {
                matches.add(match);
                end = match.end();
            }
        }
        return matches;
    }

    private @Nullable Match close(String text, int start, int runEnd, Map<Integer, Deque<Integer>> runsByLength) {
        for (int length = runEnd - start; length > 0; length--) {
            Deque<Integer> runs = runsByLength.get(length);
            while (runs != null && !runs.isEmpty()) {
                int closer = runs.remove();
                if (closer > runEnd) {
                    String code = stash.plainText(text.substring(start + length, closer));
                    return new Match(start, closer + length, new Code(code.strip()));
                }
            }
        }
        return null;
    }

    private static int endOfRun(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == '`') {
            end++;
        }
        return end;
    }
}
