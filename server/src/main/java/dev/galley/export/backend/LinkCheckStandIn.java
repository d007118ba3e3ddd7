package dev.galley.export.backend;

import dev.galley.book.settings.BackendSettings;
import dev.galley.diagnostic.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Does the work of mdbook-linkcheck with Galley's own findings. The plugin fails on a link or image whose file is
 * missing. It does not look at anchors, so a dead anchor stays a warning.
 */
final class LinkCheckStandIn {
    private LinkCheckStandIn() {}

    /** Makes an error of each of {@code problems} that the plugin would fail on, and returns whether there is none. */
    static boolean passes(BackendSettings table, List<Problem> problems) {
        List<Pattern> excluded = new ArrayList<>();
        try {
            for (Object pattern : table.value("exclude", List.class).orElse(List.of())) {
                excluded.add(Pattern.compile(String.valueOf(pattern)));
            }
        } catch (PatternSyntaxException e) {
            problems.add(table.location()
                    .error("output." + table.name() + ".exclude has an invalid pattern, " + e.getPattern())
                    .withHint("each is a regular expression"));
            return false;
        }
        boolean passes = true;
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i);
            if ((problem.kind() == Problem.Kind.DEAD_LINK || problem.kind() == Problem.Kind.MISSING_FILE)
                    && !problem.isNote()
                    && excluded.stream()
                            .noneMatch(
                                    pattern -> pattern.matcher(problem.target()).find())) {
                problems.set(i, problem.strictly());
                passes = false;
            }
        }
        return passes;
    }
}
