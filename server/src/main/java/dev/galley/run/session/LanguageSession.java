package dev.galley.run.session;

import dev.galley.run.model.ScriptStep;
import java.io.IOException;
import java.time.Duration;

/** Runs the steps of one language on one page. It receives them in order, until a shared step fails. */
public interface LanguageSession extends AutoCloseable {
    /** The minimum time allowed for starting and compiling, which does not count towards a block's own timeout. */
    Duration MIN_SETUP_TIMEOUT = Duration.ofSeconds(60);

    StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException;

    @Override
    void close();

    static Duration setupTimeout(ScriptStep step) {
        Duration blockTimeout = step.options().timeout();
        return blockTimeout.compareTo(MIN_SETUP_TIMEOUT) > 0 ? blockTimeout : MIN_SETUP_TIMEOUT;
    }

    /** The exit of a step that never started, because the replay of the earlier steps did not finish. */
    static StepExit replayFailed() {
        return new StepExit.Stopped("the earlier blocks were run again for this one, and ended before it", "");
    }
}
