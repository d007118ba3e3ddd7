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
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One script on its way to its results, and what there is to show meanwhile. */
final class RunJob {
    private final PageScript script;
    private final List<Optional<StepResult>> old;

    /** How many steps, from the first, are expected to repeat their old result, and so are not shown as running. */
    private final int unchanged;

    private final CountDownLatch end = new CountDownLatch(1);
    private final List<StepResult> results = new ArrayList<>();
    private Supplier<String> arriving = () -> "";
    private List<Problem> warnings = List.of();
    private OutputVersion signal = new OutputVersion();

    private static final class OutputVersion implements Dependency {
        private volatile boolean changed;

        @Override
        public boolean isStale() {
            return changed;
        }
    }

    /** If it is {@code fresh}, even the steps that have not changed may give something else. */
    RunJob(PageScript script, PageResults before, boolean fresh) {
        this.script = script;
        this.old = before.matchedTo(script.steps());
        boolean comparable =
                !fresh && before.classpathDigest().equals(script.classpath().digest());
        this.unchanged = comparable
                ? (int) script.steps().stream()
                        .takeWhile(before::hasValidResultFor)
                        .count()
                : 0;
    }

    /** A job that has nothing left to do. */
    static RunJob finished(PageScript script, PageResults results, List<Problem> warnings) {
        RunJob job = new RunJob(script, PageResults.NONE, true);
        job.finish(results.stepResults(), warnings);
        return job;
    }

    PageScript script() {
        return script;
    }

    /**
     * Runs every step, and saves the results. An interruption leaves the job unfinished.
     *
     * @param onProgress called with false when there is more to show, and with true at the end
     */
    void run(LanguageRuntimes engines, SavedOutputs saved, Consumer<Boolean> onProgress) throws InterruptedException {
        try (PageRun run = engines.openRun(script)) {
            run.copyInputs();
            List<StepResult> all = new ArrayList<>();
            for (ScriptStep step : script.steps()) {
                boolean expected = step.number() <= unchanged;
                OutputBuffer output =
                        expected ? OutputBuffer.withoutListener() : new OutputBuffer(() -> onProgress.accept(false));
                begin(() -> run.withoutLocalPaths(output.text()));
                StepResult result = run.run(step, output);
                all.add(result);
                add(result);
                if (all.size() < script.steps().size()
                        && !(expected && old.get(step.number() - 1).equals(Optional.of(result)))) {
                    onProgress.accept(false);
                }
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            PageResults made = new PageResults(all, script.classpath().digest());
            finish(all, run.attemptedEveryStep() ? saved.save(made) : List.of());
            onProgress.accept(true);
        } catch (IOException e) {
            abandon("cannot prepare a folder for the page's code: " + UnreadableFileException.reason(e));
            onProgress.accept(true);
        }
    }

    /** Ends the job, unless it has ended, with an error at the step that it had reached. */
    synchronized void abandon(String why) {
        if (!isFinished()) {
            List<StepResult> all = new ArrayList<>(results);
            for (ScriptStep step :
                    script.steps().subList(all.size(), script.steps().size())) {
                all.add(
                        all.size() == results.size()
                                ? StepResult.error(step, "", List.of(), new StepFailure(0, why, ""))
                                : StepResult.of(step, StepResult.Status.SKIPPED, "", List.of()));
            }
            finish(all, List.of());
        }
    }

    private synchronized void begin(Supplier<String> output) {
        arriving = output;
    }

    private synchronized void add(StepResult result) {
        if (!isFinished()) {
            results.add(result);
            arriving = () -> "";
        }
    }

    private synchronized void finish(List<StepResult> all, List<Problem> saveWarnings) {
        results.clear();
        results.addAll(all);
        warnings = saveWarnings;
        arriving = () -> "";
        end.countDown();
    }

    boolean isFinished() {
        return end.getCount() == 0;
    }

    void await() throws InterruptedException {
        end.await();
    }

    /** Makes stale whatever was shown so far. */
    synchronized void invalidateOutputs() {
        signal.changed = true;
        signal = new OutputVersion();
    }

    /** The latest result of each step, new or old, for the job that takes over. */
    synchronized PageResults latestResults() {
        List<StepResult> all = new ArrayList<>(results);
        old.subList(all.size(), old.size()).forEach(result -> result.ifPresent(all::add));
        return new PageResults(List.copyOf(all), script.classpath().digest());
    }

    /** Hands out a dependency that changes when there is more to show. */
    synchronized List<CellOutput> outputs(List<CodeCell> cells, Consumer<Dependency> dependencies) {
        if (!isFinished()) {
            dependencies.accept(signal);
        }
        List<CellOutput> outcomes = new ArrayList<>();
        for (ScriptStep step : script.steps()) {
            int index = step.number() - 1;
            outcomes.add(
                    index < results.size()
                            ? CellOutputs.of(results.get(index), cells.get(index), index == 0 ? warnings : List.of())
                            : unfinished(step, cells.get(index)));
        }
        return outcomes;
    }

    private CellOutput unfinished(ScriptStep step, CodeCell cell) {
        Optional<StepResult> before = old.get(step.number() - 1);
        if (step.toolchain() == null) {
            return CellOutputs.EMPTY;
        }
        if (step.number() <= unchanged) {
            return CellOutputs.of(before.orElseThrow(), cell, List.of());
        }
        String text = step.number() == results.size() + 1 ? arriving.get() : "";
        return CellOutputs.running(before, text);
    }
}
