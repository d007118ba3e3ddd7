package dev.galley.run;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.ProgramJob.Restarts;
import dev.galley.run.model.CellOutput;
import dev.galley.run.program.InputChecker;
import dev.galley.run.program.InputRecorder;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramInputs;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.ProgramResult;
import dev.galley.run.program.RecentChanges;
import dev.galley.run.program.RecordedRun;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.ReadableRoots;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a page that is a program has to run, and what the page shows. It is thread-safe.
 *
 * <p>A program's inputs are known only once it has run. The result therefore records them, and each rendering of the
 * page compares that record with the files. An input that changed during the run is recorded as matching nothing, so
 * the same comparison starts the page again. Two limits end the repeats of a program that changes its own input.
 */
final class ProgramRunner {
    /** After this many cancellations in a row by data files, which the program may be writing, a run may finish. */
    private static final int MAX_CANCELLED_RUNS = 3;

    /** After this many repeats in a row, a result is shown with a warning even if an input changed during its run. */
    private static final int MAX_DISTURBED_RUNS = 2;

    /** An input that changes in a pause of this length before the last repeat is being saved by someone else. */
    private static final Duration PAUSE = Duration.ofMillis(600);

    private static final Set<String> SOURCE_EXTENSIONS = Set.of("nim", "nims", "cfg");

    private final ReadableRoots roots;
    private final PageJobs jobs;
    private final Compiler compiler;
    private final Supplier<String> modulesDigest;
    private final boolean rerun;
    private final boolean saves;

    /** Compiles and runs a program. An interrupt stops its processes. */
    @FunctionalInterface
    interface Compiler {
        ProgramResult run(Path file, NimSettings settings) throws IOException, InterruptedException;
    }

    /**
     * @param modulesDigest identifies the Nim modules that programs are compiled against
     * @param rerun whether to run each page once even if its saved result is current
     * @param saves whether results are saved
     */
    ProgramRunner(
            ReadableRoots roots,
            PageJobs jobs,
            Compiler compiler,
            Supplier<String> modulesDigest,
            boolean rerun,
            boolean saves) {
        this.roots = roots;
        this.jobs = jobs;
        this.compiler = compiler;
        this.modulesDigest = modulesDigest;
        this.rerun = rerun;
        this.saves = saves;
    }

    /** The saved result of a program that may not be run, with a warning if it is missing or outdated. */
    ProgramOutput showSaved(Path file, NimSettings settings, TrackedReader reader) {
        SavedOutputs<RecordedRun> saved = SavedOutputs.ofProgram(roots, file);
        saved.trackChanges(reader);
        SavedOutputs.LoadResult<RecordedRun> loaded = saved.load();
        RecordedRun run = loaded.results();
        List<Problem> warnings = new ArrayList<>(loaded.warnings());
        InputChecker checker = new InputChecker(roots, settings, reader);
        InputChecker.Changes changes = run.isNone() ? null : checker.changesInClone(run.inputs());
        if (changes != null && changes.isEmpty()) {
            return run.toOutput(CellOutput.State.DONE, warnings);
        }
        SavedOutputs<RecordedRun> savedFailure = SavedOutputs.ofFailedProgram(roots, file);
        savedFailure.trackChanges(reader);
        RecordedRun failure = savedFailure.load().results();
        warnings.add(
                !failure.isNone() && checker.changesInClone(failure.inputs()).isEmpty()
                        ? notRunWarning(file, "is that of a failure").withKind(Problem.Kind.FAILED_EXAMPLE)
                        : notRunWarning(
                                file,
                                changes == null ? "is missing" : "is outdated by a change to " + changes.describe()));
        return run.toOutput(run.isNone() ? CellOutput.State.MISSING : CellOutput.State.OUTDATED, warnings);
    }

    private Problem notRunWarning(Path file, String reason) {
        return location(file)
                .warning("the program was not run, and its saved output " + reason)
                .withHint(roots.command("build") + " runs it and saves its output")
                .withKind(Problem.Kind.NOT_RUN);
    }

    /** Starts the program unless its result is current, and returns what to show at this moment. */
    ProgramOutput start(Path file, NimSettings settings, TrackedReader reader) {
        return currentJob(file, settings, reader).status().output();
    }

    /** As {@link #start}, but waits until the result is current. */
    ProgramOutput await(Path file, NimSettings settings, TrackedReader reader) {
        CheckedJob checked = currentJob(file, settings, reader);
        for (int repeats = 0; checked.status().isRunning(); repeats++) {
            jobs.await(file, checked.job());
            if (repeats == MAX_DISTURBED_RUNS || Thread.currentThread().isInterrupted()) {
                ProgramJob.Status last = checked.job().status();
                new InputChecker(roots, settings, reader).track(last.inputs());
                return last.output();
            }
            checked = currentJob(file, settings, reader);
        }
        return checked.status().output();
    }

    /** A job, and a status of the job whose inputs have been compared with the files. */
    private record CheckedJob(ProgramJob job, ProgramJob.Status status) {}

    private CheckedJob currentJob(Path file, NimSettings settings, TrackedReader reader) {
        InputChecker checker = new InputChecker(roots, settings, reader);
        ProgramJob job = jobs.update(
                file,
                ProgramJob.class,
                known -> known == null ? newJob(file, settings, checker, null, Restarts.NONE) : known);
        while (true) {
            ProgramJob checked = job;
            ProgramJob.Status status = checked.status(reader);
            InputChecker.Changes changes = checker.changesSince(status.inputs());
            boolean onlyData = !changes.settings()
                    && changes.files().stream().map(FileNames::extension).noneMatch(SOURCE_EXTENSIONS::contains);
            if (changes.isEmpty()
                    || (status.isRunning() && onlyData && checked.restarts().cancelled() >= MAX_CANCELLED_RUNS)) {
                return new CheckedJob(checked, status);
            }
            Restarts restarts = restartsAfter(checked.restarts(), status, onlyData);
            job = jobs.update(
                    file,
                    ProgramJob.class,
                    known -> known == null || known.equals(checked)
                            ? newJob(file, settings, checker, checked, restarts)
                            : known);
        }
    }

    private static Restarts restartsAfter(Restarts before, ProgramJob.Status status, boolean onlyData) {
        if (status.isRunning()) {
            return onlyData ? new Restarts(before.cancelled() + 1, before.disturbed()) : Restarts.NONE;
        }
        return status.inputs().unsettled().isEmpty()
                ? Restarts.NONE
                : new Restarts(before.cancelled(), before.disturbed() + 1);
    }

    /** Cancels {@code previous}, and returns a job that has the saved result if that is current, or else runs. */
    private ProgramJob newJob(
            Path file, NimSettings settings, InputChecker checker, @Nullable ProgramJob previous, Restarts restarts) {
        RecordedRun stored = SavedOutputs.ofProgram(roots, file).load().results();
        ProgramInputs known = stored.inputs();
        RecordedRun lastGood = stored.isNone() ? null : stored;
        if (previous != null) {
            jobs.cancel(file, previous);
            ProgramJob.Status status = previous.status();
            known = status.inputs();
            lastGood = status.lastGood();
        }
        boolean storedIsCurrent = !stored.isNone()
                && stored.modules().equals(modulesDigest.get())
                && checker.changesSince(stored.inputs()).isEmpty();
        InputRecorder recorder = new InputRecorder(roots, file, settings, known);
        ProgramJob job = new ProgramJob(location(file), recorder.before(), lastGood, restarts);
        if (storedIsCurrent && !(rerun && previous == null)) {
            recordFailure(file, stored);
            job.finish(stored, List.of());
        } else {
            jobs.start(file, job, previous != null, () -> {
                run(file, settings, job, recorder, storedIsCurrent ? stored : null);
                jobs.reportFinished(job);
            });
        }
        return job;
    }

    /** @param current the saved result, if the program runs although that result is current */
    private void run(
            Path file, NimSettings settings, ProgramJob job, InputRecorder recorder, @Nullable RecordedRun current)
            throws InterruptedException {
        int repeats = job.restarts().disturbed();
        boolean isLastRepeat = repeats >= MAX_DISTURBED_RUNS && recorder.staysUnchanged(PAUSE);
        RecentChanges recent = RecentChanges.fromNow(roots, file);
        ProgramResult result;
        try {
            result = compiler.run(file, settings);
        } catch (IOException e) {
            job.abandon("cannot prepare a folder for the page's code: " + UnreadableFileException.reason(e));
            return;
        }
        InputRecorder.Recording recording = recorder.finish(result, recent, repeats == 0);
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        List<String> unsettled = recording.unsettled();
        RecordedRun run = RecordedRun.of(result, recording.inputs().withUnsettled(unsettled), modulesDigest.get());
        // Without Nim, nothing but the program's own file has been looked at, and the failure says nothing of the page.
        boolean nimHasRun = result.inputs().size() > 1;
        List<Problem> warnings = new ArrayList<>(save(file, run, nimHasRun ? current : null));
        if (nimHasRun || !run.failed()) {
            recordFailure(file, run);
        }
        if (!unsettled.isEmpty() && isLastRepeat) {
            warnings.add(location(file)
                    .warning(unsettled.get(0) + " changes each time that the program runs, so the page may be outdated")
                    .withHint("the program's commands must not write a file of the book that the program reads"));
            run = run.withInputs(recording.inputs());
        }
        job.finish(run, warnings);
    }

    /** A failure leaves the last good result in the file, but not as current, so that the next start runs the page. */
    private List<Problem> save(Path file, RecordedRun run, @Nullable RecordedRun current) {
        RecordedRun kept = run;
        if (run.failed()) {
            kept = current == null
                    ? null
                    : current.withInputs(current.inputs().withUnsettled(Set.of(ProgramInputs.name(roots.name(file)))));
        }
        return saves && kept != null ? SavedOutputs.ofProgram(roots, file).save(kept) : List.of();
    }

    /** Saves the inputs of a run that has failed, so that a check knows of it. A good run deletes that record. */
    private void recordFailure(Path file, RecordedRun run) {
        SavedOutputs<RecordedRun> saved = SavedOutputs.ofFailedProgram(roots, file);
        if (saves && run.failed()) {
            saved.save(RecordedRun.NONE.withInputs(run.inputs()));
        } else if (saves) {
            saved.delete();
        }
    }

    private Location location(Path file) {
        return new Location(roots.name(file), 0);
    }
}
