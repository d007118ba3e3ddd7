package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A session with a driver: a process that keeps the page's state and runs one block after another.
 *
 * <p>The driver reads lines from the file descriptor named in {@code GALLEY_CONTROL}. The first line is the marker,
 * which the driver prints on a line when it is ready. Each later line is {@code MODE VALUE FILE}, and asks the driver
 * to run the block in that file:
 *
 * <ul>
 *   <li>{@code MODE} is {@code shared} if later blocks may use the block's definitions, and otherwise {@code isolated}.
 *   <li>{@code VALUE} is {@code show} if the value of the block's final expression is to be printed, and otherwise
 *       {@code hide}. A driver may know further values: see {@link #valueMode}.
 * </ul>
 *
 * <p>After the block, the driver prints the marker and the report that {@link ProcessChannel} describes. The driver
 * exits when the control input ends.
 */
public abstract class DriverSession implements LanguageSession {
    protected final PageScript script;
    protected final RunDirectory runDirectory;
    private @Nullable ProcessChannel driver;
    private boolean idle;

    protected DriverSession(PageScript script, RunDirectory runDirectory) {
        this.script = script;
        this.runDirectory = runDirectory;
    }

    /** Starts a driver process, and returns the channel that {@link #connect} gives for it. */
    protected abstract ProcessChannel startDriver() throws IOException;

    protected abstract Path stepFile(ScriptStep step);

    /** Writes the step's {@link #stepFile}. Returns a failure instead if the step does not compile. */
    protected abstract Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output)
            throws IOException, InterruptedException;

    /** The {@code VALUE} of the command that runs the step. */
    protected String valueMode(ScriptStep step) {
        return step.showsValue() ? "show" : "hide";
    }

    /** Says why a driver has ended before it was ready, given what it printed. */
    protected StepExit startFailure(String printed) throws CannotRunException {
        String reason = printed.strip().lines().findFirst().orElse("it printed nothing");
        return new StepExit.Stopped("the interpreter did not start: " + reason, "");
    }

    /** Opens a channel to a driver that has just started, and sends the marker. */
    protected static ProcessChannel connect(ChildProcess child) {
        String marker = ProcessChannel.newMarker();
        ProcessChannel channel = new ProcessChannel(child, marker);
        channel.send(marker);
        return channel;
    }

    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        Optional<StepExit> compileFailure = writeStepFile(step, output);
        if (compileFailure.isPresent()) {
            return compileFailure.get();
        }
        if (driver == null) {
            driver = startDriver();
            Optional<StepExit> startFailure = awaitReadyAndReplay(driver, step, output);
            if (startFailure.isPresent()) {
                close();
                return startFailure.get();
            }
        }
        StepExit exit = execute(driver, step, output);
        if (exit instanceof StepExit.Exited || exit instanceof StepExit.Stopped) {
            close();
        }
        return exit;
    }

    /**
     * Waits for a started driver to be ready, and replays the earlier shared steps. There are steps to replay only if
     * an isolated block has ended the previous driver.
     */
    private Optional<StepExit> awaitReadyAndReplay(ProcessChannel started, ScriptStep step, OutputBuffer output)
            throws CannotRunException, InterruptedException {
        OutputBuffer startupOutput = OutputBuffer.withoutListener();
        if (!(started.readStep(startupOutput, LanguageSession.setupTimeout(step)) instanceof StepExit.Completed)) {
            output.append(startupOutput.text());
            return Optional.of(startFailure(startupOutput.text()));
        }
        for (ScriptStep earlier : script.sharedStepsBefore(step)) {
            if (!(execute(started, earlier, OutputBuffer.withoutListener()) instanceof StepExit.Completed)) {
                return Optional.of(LanguageSession.replayFailed());
            }
        }
        if (!script.sharedStepsBefore(step).isEmpty()) {
            discardArtifacts();
        }
        return Optional.empty();
    }

    private void discardArtifacts() {
        try {
            runDirectory.takeArtifacts();
        } catch (IOException tooLarge) {
            // The files are deleted even when they are over the limit.
        }
    }

    private StepExit execute(ProcessChannel running, ScriptStep step, OutputBuffer output) throws InterruptedException {
        running.send((step.isShared() ? "shared " : "isolated ") + valueMode(step) + " " + stepFile(step));
        idle = false;
        StepExit exit = running.readStep(output, step.options().timeout());
        idle = exit instanceof StepExit.Completed || exit instanceof StepExit.Failed;
        return exit;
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
