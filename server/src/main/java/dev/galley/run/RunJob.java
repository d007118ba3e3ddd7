package dev.galley.run;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.model.StepResult;
import dev.galley.run.session.OutputBuffer;
import dev.galley.run.session.PageRun;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.Dependency;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run of a page's cells. */
final class RunJob extends Job {
    private final PageScript script;
    private final List<Optional<StepResult>> previousResults;

    /** How many leading steps are expected to repeat their previous result, and so are not shown as running. */
    private final int unchangedSteps;

    private final List<StepResult> results = new ArrayList<>();
    private Supplier<String> partialOutput = () -> "";
    private List<Problem> saveWarnings = List.of();
    private volatile boolean disturbed;

    /**
     * Creates a job that has not started.
     *
     * @param previous the results to show until the run replaces them
     * @param anyStepMayChange whether to show every step as running, even one whose key matches its previous result
     */
    RunJob(PageScript script, PageResults previous, boolean anyStepMayChange) {
        this.script = script;
        this.previousResults = previous.matchedTo(script.steps());
        boolean comparable = !anyStepMayChange
                && previous.classpath().equals(script.classpath().savedDigests());
        this.unchangedSteps = comparable
                ? (int) script.steps().stream()
                        .takeWhile(previous::hasValidResultFor)
                        .count()
                : 0;
    }

    /** A job that is already finished, for results that need no run. */
    static RunJob finished(PageScript script, PageResults results, List<Problem> saveWarnings) {
        RunJob job = new RunJob(script, PageResults.NONE, true);
        job.finish(results.stepResults(), saveWarnings);
        return job;
    }

    PageScript script() {
        return script;
    }

    /**
     * Runs every step, and saves the results. An interruption leaves the job unfinished.
     *
     * @param classpathIsIntact asked before a result that is news is shown. If it is false, the run ends there, and the
     *     job is left unfinished.
     * @param onProgress called whenever there is more output to show before the end
     * @param onFinished called once the results are final, and before the processes and the run directory are cleaned
     *     up, so that the preview does not wait for the clean-up
     */
    void run(
            LanguageRuntimes runtimes,
            SavedOutputs<PageResults> saved,
            BooleanSupplier classpathIsIntact,
            Runnable onProgress,
            Runnable onFinished)
            throws InterruptedException {
        try (PageRun run = runtimes.openRun(script)) {
            run.copyInputs();
            List<StepResult> all = new ArrayList<>();
            for (ScriptStep step : script.steps()) {
                boolean isUnchanged = step.number() <= unchangedSteps;
                OutputBuffer output = isUnchanged ? OutputBuffer.withoutListener() : new OutputBuffer(onProgress);
                beginStep(() -> run.withoutLocalPaths(output.text()));
                StepResult result = run.run(step, output);
                if (PageScript.usesClasspath(step)
                        && !repeatsPrevious(step, result)
                        && !classpathIsIntact.getAsBoolean()) {
                    disturbed = true;
                    return;
                }
                all.add(result);
                add(result);
                if (all.size() < script.steps().size()
                        && !(isUnchanged
                                && previousResults.get(step.number() - 1).equals(Optional.of(result)))) {
                    onProgress.run();
                }
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            PageResults pageResults = new PageResults(all, script.classpath().savedDigests());
            finish(all, run.attemptedEveryStep() ? saved.save(pageResults) : List.of());
            onFinished.run();
        } catch (IOException e) {
            abandon("cannot prepare a folder for the page's code: " + UnreadableFileException.reason(e));
            onFinished.run();
        }
    }

    /** Whether the run has ended early, because its classpath changed. */
    boolean wasDisturbed() {
        return disturbed;
    }

    private boolean repeatsPrevious(ScriptStep step, StepResult result) {
        return result.isAsExpected() && previousResults.get(step.number() - 1).equals(Optional.of(result));
    }

    /** Finishes the job with an error at the step that it had reached. Does nothing if the job has finished. */
    @Override
    synchronized void abandon(String reason) {
        if (!isFinished()) {
            List<StepResult> all = new ArrayList<>(results);
            for (ScriptStep step :
                    script.steps().subList(all.size(), script.steps().size())) {
                all.add(
                        all.size() == results.size()
                                ? StepResult.error(step, "", List.of(), new StepFailure(0, reason, ""))
                                : StepResult.of(step, StepResult.Status.SKIPPED, "", List.of()));
            }
            finish(all, List.of());
        }
    }

    private synchronized void beginStep(Supplier<String> output) {
        partialOutput = output;
    }

    private synchronized void add(StepResult result) {
        if (!isFinished()) {
            results.add(result);
            partialOutput = () -> "";
        }
    }

    private synchronized void finish(List<StepResult> all, List<Problem> warnings) {
        results.clear();
        results.addAll(all);
        saveWarnings = warnings;
        partialOutput = () -> "";
        markFinished();
    }

    /**
     * The latest result of each step, from this run or else from the previous one, for the job that replaces this job.
     */
    synchronized PageResults latestResults() {
        List<StepResult> all = new ArrayList<>(results);
        previousResults.subList(all.size(), previousResults.size()).forEach(result -> result.ifPresent(all::add));
        return new PageResults(List.copyOf(all), script.classpath().savedDigests());
    }

    /**
     * What to show for each cell at this moment. If the job is unfinished, {@code dependencies} receives a dependency
     * that goes stale when there is more to show.
     */
    synchronized List<CellOutput> outputs(List<CodeCell> cells, Consumer<Dependency> dependencies) {
        trackProgress(dependencies);
        List<CellOutput> outputs = new ArrayList<>();
        for (ScriptStep step : script.steps()) {
            int index = step.number() - 1;
            outputs.add(
                    index < results.size()
                            ? CellOutputs.of(
                                    results.get(index), cells.get(index), index == 0 ? saveWarnings : List.of())
                            : pendingOutput(step, cells.get(index)));
        }
        return outputs;
    }

    private CellOutput pendingOutput(ScriptStep step, CodeCell cell) {
        Optional<StepResult> previous = previousResults.get(step.number() - 1);
        if (step.toolchain() == null) {
            return CellOutputs.EMPTY;
        }
        if (step.number() <= unchangedSteps) {
            return CellOutputs.of(previous.orElseThrow(), cell, List.of());
        }
        String text = step.number() == results.size() + 1 ? partialOutput.get() : "";
        return CellOutputs.running(previous, text);
    }
}
