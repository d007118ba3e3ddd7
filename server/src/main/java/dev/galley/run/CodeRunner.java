package dev.galley.run;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.PageScript;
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

/** Runs the code of one book. It is safe for many threads, and starts nothing until a page has code to run. */
public final class CodeRunner implements AutoCloseable {
    public enum Mode {
        /** Starts no program, and shows saved outputs. */
        SAVED,
        /** Waits for each page's results. */
        WAIT,
        /** Never waits, and reports when there is more to show. */
        LIVE
    }

    private final SourceTree tree;
    private final Mode mode;
    private final boolean rerun;
    private final LanguageRuntimes engines;
    private final OutputThrottle announcer;
    private final JobScheduler schedule = new JobScheduler();
    private final ConcurrentMap<Path, RunJob> jobs = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /**
     * Touches no file, and starts no thread.
     *
     * @param rerun whether to run a page even if its saved outputs hold
     * @param environment all that a block is given
     * @param onChange called in live mode, from any thread, after a page's {@link TrackedReader} has gone stale; it must not
     *     block
     */
    public CodeRunner(SourceTree tree, Mode mode, boolean rerun, Map<String, String> environment, Runnable onChange) {
        this.tree = tree;
        this.mode = mode;
        this.rerun = rerun;
        this.engines = new LanguageRuntimes(tree.roots().root(), environment, mode == Mode.LIVE);
        this.announcer = new OutputThrottle(onChange);
    }

    /**
     * One outcome for each cell. With no cells it costs nothing, and stops a run of the cells that the page had.
     *
     * @param page the Markdown file
     * @param reader goes stale when an input changes, and when there is more to show
     */
    public List<CellOutput> outcomes(
            Path page, List<CodeCell> cells, List<LanguageSettings> languages, TrackedReader reader) {
        if (cells.isEmpty()) {
            forget(page);
            return List.of();
        }
        PageScript script = PageScript.of(page, cells, languages, mode != Mode.SAVED, reader);
        if (script.runsNothing()) {
            forget(page);
            return Collections.nCopies(cells.size(), CellOutputs.EMPTY);
        }
        SavedOutputs saved = new SavedOutputs(tree.roots(), page);
        if (mode == Mode.SAVED) {
            saved.trackChanges(reader);
            return CellOutputs.fromSaved(script, cells, saved.load());
        }
        RunJob job = Objects.requireNonNull(jobs.compute(page, (key, last) -> job(page, script, last, saved)));
        if (mode == Mode.WAIT) {
            try {
                job.await();
            } catch (InterruptedException e) {
                forget(page);
                Thread.currentThread().interrupt();
            }
        }
        return job.outputs(cells, reader::dependOn);
    }

    private RunJob job(Path page, PageScript script, @Nullable RunJob last, SavedOutputs saved) {
        if (last != null && last.script().equals(script)) {
            return last;
        }
        PageResults known = last == null ? PageResults.NONE : last.latestResults();
        if (last != null) {
            schedule.cancel(page);
            retire(last);
        }
        PageResults stored = saved.load().results();
        if (stored.areValidFor(script) && !(rerun && last == null)) {
            PageResults own = stored.first(script.steps().size());
            List<Problem> warnings = own.equals(stored) ? List.of() : saved.save(own);
            engines.warmUpFor(script);
            return RunJob.finished(script, own, warnings);
        }
        RunJob job = last == null
                ? new RunJob(script, stored, rerun)
                : new RunJob(script, known, !last.script().classpath().equals(script.classpath()));
        if (closed) {
            retire(job);
        } else {
            schedule.submit(page, last != null, () -> work(job, saved));
        }
        return job;
    }

    private void work(RunJob job, SavedOutputs saved) {
        try {
            job.run(engines, saved, atEnd -> report(job, atEnd));
            engines.warmUpFor(job.script());
        } catch (InterruptedException cancelled) {
            retire(job);
        } catch (RuntimeException | Error e) {
            job.abandon("Galley failed while it ran the block: " + e);
            report(job, true);
            throw e;
        }
    }

    private void report(RunJob job, boolean atEnd) {
        if (mode == Mode.LIVE && atEnd) {
            announcer.notifyImmediately(job);
        } else if (mode == Mode.LIVE) {
            announcer.notifyThrottled(job);
        }
    }

    /** Releases whoever waits for the job, or shows it as running. */
    private static void retire(RunJob job) {
        job.abandon("the block was stopped before it had finished");
        job.invalidateOutputs();
    }

    private void forget(Path page) {
        RunJob job = jobs.remove(page);
        if (job != null) {
            schedule.cancel(page);
            retire(job);
        }
    }

    /** These pages, the open ones, run before all others. */
    public void prefer(Set<Path> pages) {
        schedule.prioritize(pages);
    }

    /** Stops and forgets every other page. Their saved outputs stay. */
    public void retain(Set<Path> pages) {
        jobs.keySet().stream().filter(page -> !pages.contains(page)).forEach(this::forget);
    }

    /** Whether a page is running or waits to. It stays true until after the last call of {@code onChange}. */
    public boolean busy() {
        return schedule.isBusy();
    }

    /** Waits until every run has ended, reported that and cleaned up. */
    public void awaitIdle() throws InterruptedException {
        schedule.awaitIdle();
    }

    /** Ends every process, and deletes the scratch folders. */
    @Override
    public void close() {
        closed = true;
        jobs.keySet().forEach(this::forget);
        schedule.stop();
        engines.close();
    }
}
