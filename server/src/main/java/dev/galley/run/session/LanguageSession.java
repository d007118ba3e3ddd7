package dev.galley.run.session;

import dev.galley.run.model.ScriptStep;
import java.io.IOException;
import java.time.Duration;

/** Runs the blocks of one language of one page. They are given in order, until a shared one goes wrong. */
public interface LanguageSession extends AutoCloseable {
    /** The least time allowed for starting and compiling, which a block's own limit does not count. */
    Duration MIN_SETUP_TIMEOUT = Duration.ofSeconds(60);

    StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException;

    @Override
    void close();

    static Duration setupTimeout(ScriptStep step) {
        Duration own = step.options().timeout();
        return own.compareTo(MIN_SETUP_TIMEOUT) > 0 ? own : MIN_SETUP_TIMEOUT;
    }

    /** For a block whose earlier blocks had to run again, and did not get through. */
    static StepExit replayFailed() {
        return new StepExit.Stopped("the earlier blocks were run again for this one, and ended before it", "");
    }
}
