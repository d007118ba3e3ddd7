package dev.galley.run.jshell;

import dev.galley.run.plan.ExecutionPlan;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jdk.jshell.SourceCodeAnalysis;

/** Maps each line of JShell's generated classes to the line of the block that it came from, for stack traces. */
final class SourceMap {
    private final Set<String> classes;
    private final Map<String, ExecutionPlan.BlockLine> origins = new HashMap<>();
    private final Map<String, Integer> scores = new HashMap<>();

    SourceMap(Set<String> classes) {
        this.classes = classes;
    }

    /**
     * Adds the lines of a snippet's wrapper class. JShell gives a source position even for text that it generated, and
     * overloaded methods share a class. Each line is therefore assigned to the snippet that matches the most of its
     * characters.
     */
    void add(SourceSnippet snippet, SourceCodeAnalysis.SnippetWrapper wrapper) {
        if (!classes.contains(wrapper.fullClassName())) {
            return;
        }
        int start = 0;
        int number = 0;
        for (String line : wrapper.wrapped().split("\n", -1)) {
            String classLine = wrapper.fullClassName() + ":" + ++number;
            int score = 0;
            int position = 0;
            for (int i = 0; i < line.length(); i++) {
                int at = line.charAt(i) == ' ' ? -1 : wrapper.wrappedToSourcePosition(start + i);
                if (at >= 0
                        && at < snippet.source().length()
                        && snippet.source().charAt(at) == line.charAt(i)) {
                    score++;
                    position = at;
                }
            }
            if (score > scores.getOrDefault(classLine, 0)) {
                scores.put(classLine, score);
                origins.put(
                        classLine, new ExecutionPlan.BlockLine(snippet.block().number(), snippet.line(position)));
            }
            start += line.length() + 1;
        }
    }

    Map<String, ExecutionPlan.BlockLine> origins() {
        return origins;
    }
}
