package dev.galley.run.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The results of a page's steps, as they are kept in memory and saved.
 *
 * @param classpath the digests of the classpath with which the results were made
 */
public record PageResults(List<StepResult> stepResults, ClasspathDigests classpath) {
    public static final PageResults NONE = new PageResults(List.of(), ClasspathDigests.NONE);

    /** Whether every step of the script has a valid result here, so that it need not run. Extra results are ignored. */
    public boolean areValidFor(PageScript script) {
        List<ScriptStep> steps = script.steps();
        return (classpath.equals(script.classpath().savedDigests())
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
        return new PageResults(stepResults.subList(0, count), classpath);
    }

    /**
     * For each step, the result that most likely came from an earlier version of the same block. Results are matched by
     * key, then by code, and then by following the result of the preceding step.
     */
    public List<Optional<StepResult>> matchedTo(List<ScriptStep> steps) {
        int[] match = new int[steps.size()];
        Arrays.fill(match, -1);
        boolean[] taken = new boolean[stepResults.size()];
        List<String> codeDigests = steps.stream().map(ScriptStep::codeDigest).toList();
        List<BiPredicate<Integer, Integer>> rules = List.of(
                (step, result) ->
                        stepResults.get(result).key().equals(steps.get(step).key()),
                (step, result) -> stepResults.get(result).codeDigest().equals(codeDigests.get(step)),
                (step, result) -> step == 0 ? result == 0 : match[step - 1] >= 0 && result == match[step - 1] + 1);
        for (BiPredicate<Integer, Integer> rule : rules) {
            for (int step = 0; step < match.length; step++) {
                for (int result = 0; result < taken.length && match[step] < 0; result++) {
                    if (!taken[result] && rule.test(step, result)) {
                        match[step] = result;
                        taken[result] = true;
                    }
                }
            }
        }
        List<Optional<StepResult>> matched = new ArrayList<>();
        for (int result : match) {
            matched.add(result < 0 ? Optional.empty() : Optional.of(stepResults.get(result)));
        }
        return matched;
    }
}
