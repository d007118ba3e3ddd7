package dev.galley.run;

import dev.galley.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns results into what a page shows. */
final class Outcomes {
    /** Of a block that is only saved. */
    static final Outcome NOTHING = new Outcome(Outcome.State.DONE, "", false, List.of(), List.of());

    private Outcomes() {}

    static Outcome of(Result result, Cell cell, List<Problem> warnings) {
        List<Problem> problems = new ArrayList<>(warnings);
        if (result.failure() != null) {
            problems.add(result.failure().in(cell, result.output()));
        }
        boolean skipped = result.status() == Result.Status.SKIPPED;
        return shown(skipped ? Outcome.State.MISSING : Outcome.State.DONE, Optional.of(result), problems);
    }

    static Outcome running(Optional<Result> old, String soFar) {
        return soFar.isEmpty()
                ? shown(Outcome.State.RUNNING, old, List.of())
                : new Outcome(
                        Outcome.State.RUNNING,
                        soFar,
                        false,
                        old.map(Result::artifacts).orElse(List.of()),
                        List.of());
    }

    /** When nothing may be run. */
    static List<Outcome> saved(Script script, List<Cell> cells, SavedOutputs.Loaded saved) {
        List<Optional<Result>> matched = saved.results().matchedTo(script.steps());
        List<Outcome> outcomes = new ArrayList<>();
        for (Step step : script.steps()) {
            int index = step.number() - 1;
            List<Problem> problems = new ArrayList<>(index == 0 ? saved.warnings() : List.of());
            Optional<Result> result = matched.get(index).filter(old -> old.status() != Result.Status.SKIPPED);
            Outcome.State state = Outcome.State.DONE;
            if (step.toolchain() == null && step.obstacle() == null) {
                result = Optional.empty();
            } else if (result.isEmpty()) {
                state = Outcome.State.MISSING;
                problems.add(notRun(step, cells.get(index), "its saved output is missing"));
            } else if (!result.get().key().equals(step.key())) {
                state = Outcome.State.OUTDATED;
                problems.add(notRun(step, cells.get(index), "its saved output is outdated"));
            } else if (!result.get().isGood()) {
                problems.add(notRun(step, cells.get(index), "its saved output is that of a failure"));
            }
            outcomes.add(shown(state, result, problems));
        }
        return outcomes;
    }

    private static Problem notRun(Step step, Cell cell, String state) {
        Failure obstacle = step.obstacle();
        if (obstacle != null) {
            return cell.fence()
                    .warning("the block was not run, and would fail: " + obstacle.message())
                    .withHint(obstacle.hint())
                    .withKind(Problem.Kind.NOT_RUN);
        }
        return cell.fence()
                .warning("the block was not run, and " + state)
                .withHint("galley build runs it and saves its output")
                .withKind(Problem.Kind.NOT_RUN);
    }

    private static Outcome shown(Outcome.State state, Optional<Result> result, List<Problem> problems) {
        return new Outcome(
                state,
                result.map(Result::output).orElse(""),
                result.map(Result::failed).orElse(false),
                result.map(Result::artifacts).orElse(List.of()),
                List.copyOf(problems));
    }
}
