package dev.galley.markdown.include;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds where the lines of a rewritten text came from, so that problems still name the author's file and line. */
final class LineAlignment {
    private LineAlignment() {}

    /** Lines that are once in each text, and in order, are taken as the same. Others keep their distance from those. */
    static LineMap of(ExpandedMarkdown original, String rewritten) {
        List<String> before = new LineIndex(original.text());
        List<String> after = new LineIndex(rewritten);
        Map<String, Integer> was = unique(before);
        Map<String, Integer> is = unique(after);
        LineMap map = new LineMap(original.lines().locate(0));
        int from = 0;
        int origin = 0;
        for (int i = 0; i <= after.size(); i++) {
            int same = i == after.size()
                    ? before.size()
                    : is.containsKey(after.get(i)) ? was.getOrDefault(after.get(i), -1) : -1;
            if (same >= origin) {
                for (int line = from; line < i; line++) {
                    note(map, line, original, Math.max(0, Math.min(origin + line - from, same - 1)));
                }
                note(map, i, original, same);
                from = i + 1;
                origin = same + 1;
            }
        }
        return map;
    }

    private static Map<String, Integer> unique(List<String> lines) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            places.merge(lines.get(i), i, (first, again) -> -1);
        }
        places.entrySet()
                .removeIf(place -> place.getValue() < 0 || place.getKey().isBlank());
        return places;
    }

    private static void note(LineMap map, int line, ExpandedMarkdown original, int origin) {
        map.note(line, original.lines().locate(origin));
        if (original.lines().hadEscape(origin)) {
            map.noteEscape(line);
        }
    }
}
