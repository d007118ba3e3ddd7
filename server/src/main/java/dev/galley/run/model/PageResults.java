package dev.galley.run.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The results of a page, as they are remembered and saved.
 *
 * @param classpathDigest the digest of the one they were made with
 */
public record PageResults(List<StepResult> stepResults, String classpathDigest) {
    public static final PageResults NONE = new PageResults(List.of(), "");

    /** Whether running the script would give these again, or the first of these. */
    public boolean areValidFor(PageScript script) {
        List<ScriptStep> steps = script.steps();
        return (classpathDigest.equals(script.classpath().digest())
                        || script.javaToolchain().isEmpty())
                && steps.stream().allMatch(this::hasValidResultFor);
    }

    public boolean hasValidResultFor(ScriptStep step) {
        if (step.number() > stepResults.size()) {
            return false;
        }
        StepResult result = stepResults.get(step.number() - 1);
        return result.isAsExpected() && result.key().equals(step.key());
    }

    public PageResults first(int count) {
        return new PageResults(stepResults.subList(0, count), classpathDigest);
    }

    /** For each step, the result that was most likely its own: by key, else by code, else by its neighbour. */
    public List<Optional<StepResult>> matchedTo(List<ScriptStep> steps) {
        int[] match = new int[steps.size()];
        Arrays.fill(match, -1);
        boolean[] taken = new boolean[stepResults.size()];
        List<String> codes = steps.stream().map(ScriptStep::codeDigest).toList();
        List<BiPredicate<Integer, Integer>> rules = List.of(
                (step, old) -> stepResults.get(old).key().equals(steps.get(step).key()),
                (step, old) -> stepResults.get(old).codeDigest().equals(codes.get(step)),
                (step, old) -> step == 0 ? old == 0 : match[step - 1] >= 0 && old == match[step - 1] + 1);
        for (BiPredicate<Integer, Integer> rule : rules) {
            for (int step = 0; step < match.length; step++) {
                for (int old = 0; old < taken.length && match[step] < 0; old++) {
                    if (!taken[old] && rule.test(step, old)) {
                        match[step] = old;
                        taken[old] = true;
                    }
                }
            }
        }
        List<Optional<StepResult>> matched = new ArrayList<>();
        for (int old : match) {
            matched.add(old < 0 ? Optional.empty() : Optional.of(stepResults.get(old)));
        }
        return matched;
    }
}
