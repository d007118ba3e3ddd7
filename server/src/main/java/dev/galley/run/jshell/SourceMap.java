package dev.galley.run.jshell;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jdk.jshell.SourceCodeAnalysis;

/** Which line of which block each line of JShell's classes came from, for stack traces. */
final class SourceMap {
    private final Set<String> classes;
    private final Map<String, ExecutionPlan.BlockLine> origins = new HashMap<>();
    private final Map<String, Integer> scores = new HashMap<>();

    SourceMap(Set<String> classes) {
        this.classes = classes;
    }

    /**
     * JShell maps even the text that it added to some position, and overloads share a class. So a line goes to the piece
     * with which most of its characters agree.
     */
    void add(SourceSnippet piece, SourceCodeAnalysis.SnippetWrapper wrapper) {
        if (!classes.contains(wrapper.fullClassName())) {
            return;
        }
        int start = 0;
        int number = 0;
        for (String line : wrapper.wrapped().split("\n", -1)) {
            String place = wrapper.fullClassName() + ":" + ++number;
            int score = 0;
            int position = 0;
            for (int i = 0; i < line.length(); i++) {
                int at = line.charAt(i) == ' ' ? -1 : wrapper.wrappedToSourcePosition(start + i);
                if (at >= 0 && at < piece.source().length() && piece.source().charAt(at) == line.charAt(i)) {
                    score++;
                    position = at;
                }
            }
            if (score > scores.getOrDefault(place, 0)) {
                scores.put(place, score);
                origins.put(place, new ExecutionPlan.BlockLine(piece.block().number(), piece.line(position)));
            }
            start += line.length() + 1;
        }
    }

    Map<String, ExecutionPlan.BlockLine> origins() {
        return origins;
    }
}
