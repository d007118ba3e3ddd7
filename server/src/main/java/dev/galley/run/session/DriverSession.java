package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A process that keeps the page's state and takes one block after another. Its first line of control is the mark, which
 * it prints when it is ready. Each later line is {@code shared FILE} or {@code isolated FILE}.
 */
public abstract class DriverSession implements LanguageSession {
    public final PageScript script;
    public final RunDirectory runDirectory;
    private @Nullable ProcessChannel driver;
    private boolean idle;

    public DriverSession(PageScript script, RunDirectory runDirectory) {
        this.script = script;
        this.runDirectory = runDirectory;
    }

    /** A new process that has been sent its mark. */
    public abstract ProcessChannel startDriver() throws IOException;

    public abstract Path stepFile(ScriptStep step);

    /** Writes the step's {@link #stepFile}, or says why there is none. */
    public abstract Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output)
            throws IOException, InterruptedException;

    public static ProcessChannel connect(ChildProcess child) {
        String mark = ProcessChannel.newMarker();
        ProcessChannel channel = new ProcessChannel(child, mark);
        channel.send(mark);
        return channel;
    }

    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        Optional<StepExit> refused = writeStepFile(step, output);
        if (refused.isPresent()) {
            return refused.get();
        }
        if (driver == null) {
            driver = startDriver();
            Optional<StepExit> broken = catchUp(driver, step, output);
            if (broken.isPresent()) {
                close();
                return broken.get();
            }
        }
        StepExit ending = execute(driver, step, output);
        if (ending instanceof StepExit.Exited || ending instanceof StepExit.Stopped) {
            close();
        }
        return ending;
    }

    /** There are earlier blocks to run again only if an isolated one took the last process down. */
    private Optional<StepExit> catchUp(ProcessChannel started, ScriptStep step, OutputBuffer output)
            throws InterruptedException {
        OutputBuffer greeting = OutputBuffer.withoutListener();
        if (!(started.readStep(greeting, LanguageSession.setupTimeout(step)) instanceof StepExit.Completed)) {
            output.append(greeting.text());
            String reason = greeting.text().strip().lines().findFirst().orElse("it printed nothing");
            return Optional.of(new StepExit.Stopped("the interpreter did not start: " + reason, ""));
        }
        for (ScriptStep earlier : script.sharedStepsBefore(step)) {
            if (!(execute(started, earlier, OutputBuffer.withoutListener()) instanceof StepExit.Completed)) {
                return Optional.of(LanguageSession.replayFailed());
            }
        }
        if (!script.sharedStepsBefore(step).isEmpty()) {
            dropArtifacts();
        }
        return Optional.empty();
    }

    private void dropArtifacts() {
        try {
            runDirectory.takeArtifacts();
        } catch (IOException tooLarge) {
            // They are gone either way.
        }
    }

    private StepExit execute(ProcessChannel running, ScriptStep step, OutputBuffer output) throws InterruptedException {
        running.send((step.isShared() ? "shared " : "isolated ") + stepFile(step));
        idle = false;
        StepExit ending = running.readStep(output, step.options().timeout());
        idle = ending instanceof StepExit.Completed || ending instanceof StepExit.Failed;
        return ending;
    }

    @Override
    public void close() {
        if (driver != null) {
            if (idle) {
                driver.requestExit();
            }
            driver.close();
            driver = null;
        }
    }
}
