package dev.galley.markdown.include;

import dev.galley.markdown.text.LineIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds where the lines of a rewritten text came from, so that problems still name the author's file and line. */
final class LineAlignment {
    private LineAlignment() {}

    /**
     * A line that occurs exactly once in each text, and in the same order, is taken to be unchanged. Any other line is
     * placed by its distance from the unchanged line before it.
     */
    static LineMap of(ExpandedMarkdown original, String rewritten) {
        List<String> before = new LineIndex(original.text());
        List<String> after = new LineIndex(rewritten);
        Map<String, Integer> uniqueBefore = uniqueLines(before);
        Map<String, Integer> uniqueAfter = uniqueLines(after);
        LineMap map = new LineMap(original.lines().locate(0));
        int from = 0;
        int origin = 0;
        for (int i = 0; i <= after.size(); i++) {
            int match = i == after.size()
                    ? before.size()
                    : uniqueAfter.containsKey(after.get(i)) ? uniqueBefore.getOrDefault(after.get(i), -1) : -1;
            if (match >= origin) {
                for (int line = from; line < i; line++) {
                    put(map, line, original, Math.max(0, Math.min(origin + line - from, match - 1)));
                }
                put(map, i, original, match);
                from = i + 1;
                origin = match + 1;
            }
        }
        return map;
    }

    private static Map<String, Integer> uniqueLines(List<String> lines) {
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            indexes.merge(lines.get(i), i, (first, again) -> -1);
        }
        indexes.entrySet()
                .removeIf(entry -> entry.getValue() < 0 || entry.getKey().isBlank());
        return indexes;
    }

    private static void put(LineMap map, int line, ExpandedMarkdown original, int origin) {
        map.put(line, original.lines().locate(origin));
        if (original.lines().hadEscape(origin)) {
            map.markEscaped(line);
        }
    }
}
