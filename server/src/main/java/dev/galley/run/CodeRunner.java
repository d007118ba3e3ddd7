package dev.galley.run;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.PageScript;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs the code of one book. It is thread-safe, and starts nothing until a page has code to run.
 *
 * <p>In {@link Mode#LIVE}, the runner reports output through {@code onChange}:
 *
 * <ul>
 *   <li>Before each call, the {@link TrackedReader} of every page with more to show has gone stale, so rendering the
 *       stale pages again shows the output.
 *   <li>The calls come one at a time from a thread of their own, so the listener may render. They come at most 20
 *       times a second for the whole book, and at once when a job finishes.
 *   <li>{@link #isBusy} stays true, and {@link #awaitIdle} keeps waiting, until the last call has returned.
 *   <li>A job that is replaced or stopped makes its page stale without a call, because the caller caused the change.
 * </ul>
 */
public final class CodeRunner implements AutoCloseable {
    public enum Mode {
        /** Starts no program, and shows the saved outputs. */
        SAVED,
        /** Starts no program, and shows no output. */
        SKIP,
        /** Waits for each page's results. */
        WAIT,
        /** Returns the output so far without waiting, and calls {@code onChange} when there is more. */
        LIVE
    }

    private final SourceTree tree;
    private final Mode mode;
    private final boolean rerun;
    private final LanguageRuntimes runtimes;
    private final OutputThrottle throttle;
    private final JobScheduler scheduler = new JobScheduler();
    private final ConcurrentMap<Path, RunJob> jobs = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /**
     * Creates a runner without touching a file or starting a thread.
     *
     * @param rerun whether to run each page once even if its saved outputs are still valid
     * @param environment the complete environment of the blocks' processes
     * @param onChange called in live mode when a page has more output to show
     */
    public CodeRunner(SourceTree tree, Mode mode, boolean rerun, Map<String, String> environment, Runnable onChange) {
        this.tree = tree;
        this.mode = mode;
        this.rerun = rerun;
        this.runtimes = new LanguageRuntimes(tree.roots().root(), environment, mode == Mode.LIVE);
        this.throttle = new OutputThrottle(onChange);
    }

    /**
     * Makes the page's job match its cells, and returns one output for each cell. If the script has changed, this stops
     * the page's job and starts another, unless the saved outputs are valid for the script. A page with nothing to run
     * only has its job stopped, which costs nothing if it had none.
     *
     * @param page the Markdown file
     * @param settingsFile the name of the book's settings file, for hints
     * @param reader records the inputs, and goes stale when one of them changes or there is more output to show
     */
    public List<CellOutput> runCells(
            Path page,
            List<CodeCell> cells,
            List<LanguageSettings> languages,
            String settingsFile,
            TrackedReader reader) {
        if (cells.isEmpty() || mode == Mode.SKIP) {
            stopJob(page);
            return Collections.nCopies(cells.size(), CellOutputs.EMPTY);
        }
        PageScript script = PageScript.of(page, cells, languages, settingsFile, mode != Mode.SAVED, reader);
        if (script.runsNothing()) {
            stopJob(page);
            return Collections.nCopies(cells.size(), CellOutputs.EMPTY);
        }
        SavedOutputs saved = new SavedOutputs(tree.roots(), page);
        if (mode == Mode.SAVED) {
            saved.trackChanges(reader);
            return CellOutputs.fromSaved(script, cells, saved.load());
        }
        RunJob job = Objects.requireNonNull(
                jobs.compute(page, (key, previous) -> reuseOrStartJob(page, script, previous, saved)));
        if (mode == Mode.WAIT) {
            try {
                job.await();
            } catch (InterruptedException e) {
                stopJob(page);
                Thread.currentThread().interrupt();
            }
        }
        return job.outputs(cells, reader::dependOn);
    }

    /**
     * Returns what the program in {@code file} shows.
     *
     * @param reader records the inputs, and goes stale when one of them changes or there is more to show
     */
    public ProgramOutput runProgram(Path file, NimSettings settings, TrackedReader reader) {
        Problem notRun = reader.location(file, 0)
                .warning("the page was not run, and its saved output is missing")
                .withKind(Problem.Kind.NOT_RUN);
        return new ProgramOutput(CellOutput.State.MISSING, EmittedPage.EMPTY, List.of(), List.of(notRun));
    }

    private RunJob reuseOrStartJob(Path page, PageScript script, @Nullable RunJob previous, SavedOutputs saved) {
        if (previous != null && previous.script().equals(script)) {
            return previous;
        }
        PageResults previousResults = previous == null ? PageResults.NONE : previous.latestResults();
        if (previous != null) {
            scheduler.cancel(page);
            abort(previous);
        }
        PageResults stored = saved.load().results();
        if (stored.areValidFor(script) && !(rerun && previous == null)) {
            PageResults results = stored.first(script.steps().size());
            List<Problem> warnings = results.equals(stored) ? List.of() : saved.save(results);
            runtimes.warmUpFor(script);
            return RunJob.finished(script, results, warnings);
        }
        RunJob job = previous == null
                ? new RunJob(script, stored, rerun)
                : new RunJob(
                        script, previousResults, !previous.script().classpath().equals(script.classpath()));
        if (closed) {
            abort(job);
        } else {
            scheduler.submit(page, previous != null, () -> runJob(job, saved));
        }
        return job;
    }

    private void runJob(RunJob job, SavedOutputs saved) {
        try {
            job.run(runtimes, saved, () -> reportProgress(job), () -> reportFinished(job));
            runtimes.warmUpFor(job.script());
        } catch (InterruptedException cancelled) {
            abort(job);
        } catch (RuntimeException | Error e) {
            job.abandon("Galley failed while it ran the block: " + e);
            reportFinished(job);
            throw e;
        }
    }

    private void reportProgress(RunJob job) {
        if (mode == Mode.LIVE) {
            throttle.notifyThrottled(job);
        }
    }

    private void reportFinished(RunJob job) {
        if (mode == Mode.LIVE) {
            throttle.notifyImmediately(job);
        }
    }

    /**
     * Finishes a job early, which wakes the threads that wait for it and makes stale the pages that show it running.
     */
    private static void abort(RunJob job) {
        job.abandon("the block was stopped before it had finished");
        job.invalidateOutputs();
    }

    private void stopJob(Path page) {
        RunJob job = jobs.remove(page);
        if (job != null) {
            scheduler.cancel(page);
            abort(job);
        }
    }

    /** Runs these pages, which are open in a browser, before all others. */
    public void prioritize(Set<Path> pages) {
        scheduler.prioritize(pages);
    }

    /** Stops and drops the jobs of all pages but these. Saved outputs are kept. */
    public void stopAllExcept(Set<Path> pages) {
        jobs.keySet().stream().filter(page -> !pages.contains(page)).forEach(this::stopJob);
    }

    /** Whether any job is queued, running or cleaning up, or has output that {@code onChange} has yet to show. */
    public boolean isBusy() {
        return scheduler.isBusy() || throttle.isBusy();
    }

    /** Waits until {@link #isBusy} is false. */
    public void awaitIdle() throws InterruptedException {
        scheduler.awaitIdle();
        throttle.awaitIdle();
    }

    /** Ends every process, and deletes the temporary folders. */
    @Override
    public void close() {
        closed = true;
        jobs.keySet().forEach(this::stopJob);
        scheduler.stop();
        runtimes.close();
    }
}
