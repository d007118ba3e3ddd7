package dev.galley.run;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.model.StepResult;
import dev.galley.run.store.SavedOutputs;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the results of steps into the outputs that a page shows. */
final class CellOutputs {
    /** The output of a block that is saved as a file and not run. */
    static final CellOutput EMPTY = new CellOutput(CellOutput.State.DONE, "", false, List.of(), List.of());

    private static final int MAX_NAMED_FILES = 5;

    private CellOutputs() {}

    static CellOutput of(StepResult result, CodeCell cell, List<Problem> warnings) {
        List<Problem> problems = new ArrayList<>(warnings);
        if (result.failure() != null) {
            problems.add(result.failure().toProblem(cell, result.output()));
        }
        if (result.isAsExpected()) {
            cell.mismatch(result.output()).ifPresent(problems::add);
        }
        unsupportedFilesNote(result, cell).ifPresent(problems::add);
        boolean skipped = result.status() == StepResult.Status.SKIPPED;
        return toOutput(skipped ? CellOutput.State.MISSING : CellOutput.State.DONE, Optional.of(result), problems);
    }

    static CellOutput running(Optional<StepResult> previous, String partialOutput) {
        return partialOutput.isEmpty()
                ? toOutput(CellOutput.State.RUNNING, previous, List.of())
                : new CellOutput(
                        CellOutput.State.RUNNING,
                        partialOutput,
                        false,
                        previous.map(StepResult::artifacts).orElse(List.of()),
                        List.of());
    }

    /** The outputs with one more problem, which concerns the whole page. */
    static List<CellOutput> withProblem(List<CellOutput> outputs, Problem problem) {
        CellOutput first = outputs.get(0);
        List<Problem> problems =
                Stream.concat(first.problems().stream(), Stream.of(problem)).toList();
        List<CellOutput> changed = new ArrayList<>(outputs);
        changed.set(0, new CellOutput(first.state(), first.output(), first.failed(), first.artifacts(), problems));
        return changed;
    }

    /**
     * The outputs of a page that may not be run: the saved results, with a warning for each that is not valid.
     *
     * @param classpathChange what has changed on the classpath since the results were saved
     */
    static List<CellOutput> fromSaved(
            PageScript script,
            List<CodeCell> cells,
            SavedOutputs.LoadResult<PageResults> saved,
            Optional<String> classpathChange,
            String buildCommand) {
        List<Optional<StepResult>> matched = saved.results().matchedTo(script.steps());
        List<CellOutput> outputs = new ArrayList<>();
        for (ScriptStep step : script.steps()) {
            int index = step.number() - 1;
            List<Problem> problems = new ArrayList<>(index == 0 ? saved.warnings() : List.of());
            Optional<StepResult> result =
                    matched.get(index).filter(previous -> previous.status() != StepResult.Status.SKIPPED);
            CellOutput.State state = CellOutput.State.DONE;
            if (step.runsNothing()) {
                result = Optional.empty();
            } else if (result.isEmpty()) {
                state = CellOutput.State.MISSING;
                problems.add(notRunWarning(step, cells.get(index), buildCommand, "its saved output is missing"));
            } else if (classpathChange.isPresent() && PageScript.usesClasspath(step)) {
                state = CellOutput.State.OUTDATED;
                String reason = "its saved output is outdated, because the classpath has changed in ";
                problems.add(notRunWarning(step, cells.get(index), buildCommand, reason + classpathChange.get())
                        .withKind(Problem.Kind.OUTDATED_OUTPUT));
            } else if (!result.get().key().equals(step.key())) {
                state = CellOutput.State.OUTDATED;
                problems.add(notRunWarning(step, cells.get(index), buildCommand, "its saved output is outdated"));
            } else if (!result.get().isAsExpected()) {
                problems.add(
                        notRunWarning(step, cells.get(index), buildCommand, "its saved output is that of a failure")
                                .withKind(Problem.Kind.FAILED_EXAMPLE));
            } else {
                cells.get(index).mismatch(result.get().output()).ifPresent(problems::add);
                unsupportedFilesNote(result.get(), cells.get(index)).ifPresent(problems::add);
            }
            outputs.add(toOutput(state, result, problems));
        }
        return outputs;
    }

    private static Optional<Problem> unsupportedFilesNote(StepResult result, CodeCell cell) {
        List<String> files = result.unsupportedFiles();
        if (files.isEmpty()) {
            return Optional.empty();
        }
        String names = Plural.listNames(files, MAX_NAMED_FILES).replaceAll("\\p{Cntrl}", "?");
        return Optional.of(cell.fence()
                .note("the page cannot show " + names + ", which the block wrote to GALLEY_OUT")
                .withHint("write a .svg, .png, .jpg, .gif, .webp, .avif, .bmp or .html file whose name does not start"
                        + " with a dot, or print the text"));
    }

    private static Problem notRunWarning(ScriptStep step, CodeCell cell, String buildCommand, String reason) {
        StepFailure setupFailure = step.setupFailure();
        if (setupFailure != null) {
            return cell.fence()
                    .warning("the block was not run, and would fail: " + setupFailure.message())
                    .withHint(setupFailure.hint())
                    .withKind(Problem.Kind.NOT_RUN);
        }
        return cell.fence()
                .warning("the block was not run, and " + reason)
                .withHint(buildCommand + " runs it and saves its output")
                .withKind(Problem.Kind.NOT_RUN);
    }

    private static CellOutput toOutput(CellOutput.State state, Optional<StepResult> result, List<Problem> problems) {
        return new CellOutput(
                state,
                result.map(StepResult::output).orElse(""),
                result.map(StepResult::failed).orElse(false),
                result.map(StepResult::artifacts).orElse(List.of()),
                List.copyOf(problems));
    }
}
