package dev.galley.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A process that keeps the page's state and takes one block after another. Its first line of control is the mark, which
 * it prints when it is ready. Each later line is {@code shared FILE} or {@code isolated FILE}.
 */
abstract class DriverSession implements Session {
    final Script script;
    final Scratch scratch;
    private @Nullable Transcript driver;
    private boolean idle;

    DriverSession(Script script, Scratch scratch) {
        this.script = script;
        this.scratch = scratch;
    }

    /** A new process that has been sent its mark. */
    abstract Transcript start() throws IOException;

    abstract Path file(Step step);

    /** Writes the step's {@link #file}, or says why there is none. */
    abstract Optional<Ending> prepare(Step step, Output output) throws IOException, InterruptedException;

    static Transcript greet(Child child) {
        String mark = Transcript.newMark();
        Transcript transcript = new Transcript(child, mark);
        transcript.send(mark);
        return transcript;
    }

    @Override
    public Ending run(Step step, Output output) throws IOException, InterruptedException {
        Optional<Ending> refused = prepare(step, output);
        if (refused.isPresent()) {
            return refused.get();
        }
        if (driver == null) {
            driver = start();
            Optional<Ending> broken = catchUp(driver, step, output);
            if (broken.isPresent()) {
                close();
                return broken.get();
            }
        }
        Ending ending = execute(driver, step, output);
        if (ending instanceof Ending.Exited || ending instanceof Ending.Stopped) {
            close();
        }
        return ending;
    }

    /** There are earlier blocks to run again only if an isolated one took the last process down. */
    private Optional<Ending> catchUp(Transcript started, Step step, Output output) throws InterruptedException {
        Output greeting = Output.unseen();
        if (!(started.next(greeting, Session.preparation(step)) instanceof Ending.Completed)) {
            output.add(greeting.text());
            String reason = greeting.text().strip().lines().findFirst().orElse("it printed nothing");
            return Optional.of(new Ending.Stopped("the interpreter did not start: " + reason, ""));
        }
        for (Step earlier : script.seenBy(step)) {
            if (!(execute(started, earlier, Output.unseen()) instanceof Ending.Completed)) {
                return Optional.of(Session.notReached());
            }
        }
        if (!script.seenBy(step).isEmpty()) {
            dropArtifacts();
        }
        return Optional.empty();
    }

    private void dropArtifacts() {
        try {
            scratch.takeArtifacts();
        } catch (IOException tooLarge) {
            // They are gone either way.
        }
    }

    private Ending execute(Transcript running, Step step, Output output) throws InterruptedException {
        running.send((step.isShared() ? "shared " : "isolated ") + file(step));
        idle = false;
        Ending ending = running.next(output, step.options().timeout());
        idle = ending instanceof Ending.Completed || ending instanceof Ending.Failed;
        return ending;
    }

    @Override
    public void close() {
        if (driver != null) {
            if (idle) {
                driver.dismiss();
            }
            driver.close();
            driver = null;
        }
    }
}
