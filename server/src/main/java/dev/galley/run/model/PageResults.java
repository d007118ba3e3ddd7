package dev.galley.run.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The results of a page, as they are remembered and saved.
 *
 * @param classpath the digest of the one they were made with
 */
public record PageResults(List<StepResult> all, String classpath) {
    public static final PageResults NONE = new PageResults(List.of(), "");

    /** Whether running the script would give these again, or the first of these. */
    public boolean answer(PageScript script) {
        List<ScriptStep> steps = script.steps();
        return (classpath.equals(script.classpath().digest()) || script.java().isEmpty())
                && steps.stream().allMatch(this::holdsFor);
    }

    public boolean holdsFor(ScriptStep step) {
        if (step.number() > all.size()) {
            return false;
        }
        StepResult result = all.get(step.number() - 1);
        return result.isGood() && result.key().equals(step.key());
    }

    public PageResults first(int count) {
        return new PageResults(all.subList(0, count), classpath);
    }

    /** For each step, the result that was most likely its own: by key, else by code, else by its neighbour. */
    public List<Optional<StepResult>> matchedTo(List<ScriptStep> steps) {
        int[] match = new int[steps.size()];
        Arrays.fill(match, -1);
        boolean[] taken = new boolean[all.size()];
        List<String> codes = steps.stream().map(ScriptStep::codeDigest).toList();
        List<BiPredicate<Integer, Integer>> rules = List.of(
                (step, old) -> all.get(old).key().equals(steps.get(step).key()),
                (step, old) -> all.get(old).code().equals(codes.get(step)),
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
            matched.add(old < 0 ? Optional.empty() : Optional.of(all.get(old)));
        }
        return matched;
    }
}
