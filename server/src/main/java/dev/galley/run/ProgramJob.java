package dev.galley.run;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.CellOutput;
import dev.galley.run.program.ProgramInputs;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.RecordedRun;
import dev.galley.source.TrackedReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a page that is a program. */
final class ProgramJob extends Job {
    private final Location page;
    private final Restarts restarts;
    private Status status;

    /**
     * How often in a row the page has had to start again because an input changed while it ran.
     *
     * @param cancelled the runs that a change to a data file has cut short
     * @param disturbed the runs that went on to their end
     */
    record Restarts(int cancelled, int disturbed) {
        static final Restarts NONE = new Restarts(0, 0);
    }

    /**
     * The job at one moment.
     *
     * @param inputs what the result was made from or, until the job has finished, the inputs that are known so far
     * @param lastGood the result of this run if it has succeeded, or else that of an earlier run
     */
    record Status(ProgramInputs inputs, @Nullable RecordedRun lastGood, ProgramOutput output) {
        boolean isRunning() {
            return output.state() == CellOutput.State.RUNNING;
        }
    }

    /** Creates a job that has not started, and shows {@code lastGood} until it has succeeded. */
    ProgramJob(Location page, ProgramInputs known, @Nullable RecordedRun lastGood, Restarts restarts) {
        this.page = page;
        this.restarts = restarts;
        RecordedRun shown = lastGood == null ? RecordedRun.NONE : lastGood;
        this.status = new Status(known, lastGood, shown.toOutput(CellOutput.State.RUNNING, List.of()));
    }

    Restarts restarts() {
        return restarts;
    }

    synchronized Status status() {
        return status;
    }

    /** As {@link #status()}. If the job is unfinished, {@code reader} goes stale when it finishes. */
    synchronized Status status(TrackedReader reader) {
        trackProgress(reader::dependOn);
        return status;
    }

    /** Does nothing if the job has finished. */
    synchronized void finish(RecordedRun run, List<Problem> warnings) {
        if (isFinished()) {
            return;
        }
        RecordedRun lastGood = run.failed() ? status.lastGood() : run;
        RecordedRun shown = lastGood == null ? run : lastGood.withProblems(run.problems());
        status = new Status(run.inputs(), lastGood, shown.toOutput(CellOutput.State.DONE, warnings));
        markFinished();
    }

    @Override
    synchronized void abandon(String reason) {
        finish(RecordedRun.NONE.withInputs(status.inputs()).withProblems(List.of(page.error(reason))), List.of());
    }
}
