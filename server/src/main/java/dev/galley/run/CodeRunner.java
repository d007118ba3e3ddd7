package dev.galley.run;

import dev.galley.diagnostic.Problem;
import dev.galley.run.classpath.BookClasspath;
import dev.galley.run.classpath.ClasspathOptions;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.Classpath;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.PageScript;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.RecordedRun;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
        /** Runs no page, shows no output and saves nothing. */
        SKIP,
        /** Waits for each page's results. */
        WAIT,
        /** Returns the output so far without waiting, and calls {@code onChange} when there is more. */
        LIVE
    }

    /** How often a build runs a page whose classpath keeps changing under it. */
    private static final int MAX_ATTEMPTS = 3;

    private final SourceTree tree;
    private final Mode mode;
    private final boolean rerun;
    private final LanguageRuntimes runtimes;
    private final PageJobs jobs;
    private final ProgramRunner programs;
    private final BookClasspath classpath;
    private final PageClasspaths classpaths;

    /** The pages whose cells have been run, and which {@code rerun} therefore no longer concerns. */
    private final Set<Path> startedPages = ConcurrentHashMap.newKeySet();

    /**
     * Creates a runner without touching a file or starting a thread.
     *
     * @param rerun whether to run each page once even if its saved outputs are still valid
     * @param environment the complete environment of the blocks' processes
     * @param onChange called in live mode when a page has more output to show
     */
    public CodeRunner(SourceTree tree, Mode mode, boolean rerun, Map<String, String> environment, Runnable onChange) {
        this(tree, mode, rerun, environment, ClasspathOptions.NONE, onChange);
    }

    /** Creates a runner whose classpath has further entries or limits. */
    public CodeRunner(
            SourceTree tree,
            Mode mode,
            boolean rerun,
            Map<String, String> environment,
            ClasspathOptions classpathOptions,
            Runnable onChange) {
        this.tree = tree;
        this.mode = mode;
        this.rerun = rerun;
        this.runtimes = new LanguageRuntimes(tree.roots(), environment, mode == Mode.LIVE);
        this.jobs = new PageJobs(mode == Mode.LIVE, onChange);
        this.classpath = new BookClasspath(tree, environment, classpathOptions);
        this.classpaths = new PageClasspaths(classpath, jobs, tree.roots().root());
        this.programs = new ProgramRunner(
                tree.roots(),
                jobs,
                (file, settings) -> runtimes.nim().run(file, settings),
                () -> runtimes.nim().modulesDigest(),
                rerun,
                mode != Mode.SKIP);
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
            jobs.stop(page);
            return Collections.nCopies(cells.size(), CellOutputs.EMPTY);
        }
        PageScript script = PageScript.of(page, cells, languages, settingsFile, reader);
        if (script.runsNothing()) {
            jobs.stop(page);
            return Collections.nCopies(cells.size(), CellOutputs.EMPTY);
        }
        SavedOutputs<PageResults> saved = SavedOutputs.ofCells(tree.roots(), page);
        if (mode == Mode.LIVE) {
            return updateJob(page, classpaths.withCurrent(script, reader), saved)
                    .outputs(cells, reader::dependOn);
        }
        List<CellOutput> outputs = mode == Mode.SAVED
                ? savedOutputs(script, cells, saved, reader)
                : awaitJob(page, script, saved, reader).outputs(cells, reader::dependOn);
        return script.javaSettings()
                .flatMap(java -> classpath.outdatedClassesNote(java, reader))
                .map(note -> CellOutputs.withProblem(outputs, note))
                .orElse(outputs);
    }

    private List<CellOutput> savedOutputs(
            PageScript script, List<CodeCell> cells, SavedOutputs<PageResults> saved, TrackedReader reader) {
        saved.trackChanges(reader);
        SavedOutputs.LoadResult<PageResults> loaded = saved.load();
        Optional<String> change = script.javaSettings()
                .flatMap(java -> classpath.changeSince(loaded.results().classpath(), java, reader));
        return CellOutputs.fromSaved(script, cells, loaded, change, tree.roots().command("build"));
    }

    private RunJob awaitJob(Path page, PageScript script, SavedOutputs<PageResults> saved, TrackedReader reader) {
        for (int attempt = 1; ; attempt++) {
            RunJob job = updateJob(page, classpaths.withAwaited(script, reader), saved);
            jobs.await(page, job);
            if (!job.wasDisturbed() || attempt == MAX_ATTEMPTS) {
                return job;
            }
        }
    }

    private RunJob updateJob(Path page, PageScript script, SavedOutputs<PageResults> saved) {
        return jobs.update(page, RunJob.class, previous -> reuseOrStartJob(page, script, previous, saved));
    }

    /**
     * Returns what the program in {@code file} shows. If the program's inputs have changed, this stops its job and
     * starts another, unless the saved result is current.
     *
     * @param reader records the inputs, and goes stale when one of them changes or there is more to show
     */
    public ProgramOutput runProgram(Path file, NimSettings settings, TrackedReader reader) {
        return switch (mode) {
            case SAVED -> programs.showSaved(file, settings, reader);
            case SKIP -> RecordedRun.NONE.toOutput(CellOutput.State.DONE, List.of());
            case WAIT -> programs.await(file, settings, reader);
            case LIVE -> programs.start(file, settings, reader);
        };
    }

    /**
     * As {@link #runProgram}, for the program that computes the book's contents. No page can be found without them, so
     * this program also runs in {@link Mode#SKIP}.
     *
     * @param firstLoad whether the preview has no site yet. Only then does {@link Mode#LIVE} wait, and only if there
     *     are no saved contents to show.
     */
    public ProgramOutput runContentsProgram(Path file, NimSettings settings, boolean firstLoad, TrackedReader reader) {
        ProgramOutput output = runProgram(file, settings, reader);
        boolean waits = mode == Mode.SKIP || (firstLoad && output.isAwaitingContents());
        return waits ? programs.await(file, settings, reader) : output;
    }

    private RunJob reuseOrStartJob(
            Path page, PageScript script, @Nullable RunJob previous, SavedOutputs<PageResults> saved) {
        if (previous != null && previous.script().equals(script)) {
            return previous;
        }
        PageResults previousResults = previous == null ? PageResults.NONE : previous.latestResults();
        if (previous != null) {
            jobs.cancel(page, previous);
        }
        PageResults stored = saved.load().results();
        if (stored.areValidFor(script) && !(rerun && !startedPages.contains(page))) {
            PageResults results = stored.first(script.steps().size());
            List<Problem> warnings = results.equals(stored) ? List.of() : saved.save(results);
            runtimes.warmUpFor(script);
            return RunJob.finished(script, results, warnings);
        }
        RunJob job = previous == null
                ? new RunJob(script, stored, rerun)
                : new RunJob(
                        script, previousResults, !previous.script().classpath().equals(script.classpath()));
        if (!script.classpath().equals(Classpath.PENDING)) {
            startedPages.add(page);
            boolean edited = previous != null && !previous.script().steps().equals(script.steps());
            jobs.start(page, job, edited, () -> run(job, saved));
        }
        return job;
    }

    private void run(RunJob job, SavedOutputs<PageResults> saved) throws InterruptedException {
        job.run(
                runtimes,
                saved,
                () -> classpath.isIntact(job.script().classpath()),
                () -> jobs.reportProgress(job),
                () -> jobs.reportFinished(job));
        if (job.wasDisturbed() && mode == Mode.LIVE) {
            // Rendering the page again finds another classpath, and replaces the job.
            jobs.reportProgress(job);
        } else if (job.wasDisturbed()) {
            job.abandon("the classpath changed while the code ran");
        }
        runtimes.warmUpFor(job.script());
    }

    /** Runs these pages, which are open in a browser, before all others, and prepares them for an edit of the library. */
    public void prioritize(Set<Path> pages) {
        jobs.prioritize(pages);
        for (Path page : pages) {
            if (jobs.find(page).orElse(null) instanceof RunJob job
                    && job.isFinished()
                    && !job.script().classpath().sources().isEmpty()) {
                runtimes.warmUpFor(job.script());
            }
        }
    }

    /** Stops and drops the jobs of all pages but these. Saved outputs are kept. */
    public void stopAllExcept(Set<Path> pages) {
        jobs.stopAllExcept(pages);
    }

    /** Whether any job is queued, running or cleaning up, or has output that {@code onChange} has yet to show. */
    public boolean isBusy() {
        return jobs.isBusy();
    }

    /** Waits until {@link #isBusy} is false. */
    public void awaitIdle() throws InterruptedException {
        jobs.awaitIdle();
    }

    /** Ends every process, and deletes the temporary folders. */
    @Override
    public void close() {
        jobs.close();
        runtimes.close();
    }
}
