package dev.galley.run;

import java.io.IOException;
import java.time.Duration;

/** Runs the blocks of one language of one page. They are given in order, until a shared one goes wrong. */
interface Session extends AutoCloseable {
    /** The least time allowed for starting and compiling, which a block's own limit does not count. */
    Duration PREPARATION = Duration.ofSeconds(60);

    Ending run(Step step, Output output) throws IOException, InterruptedException;

    @Override
    void close();

    static Duration preparation(Step step) {
        Duration own = step.options().timeout();
        return own.compareTo(PREPARATION) > 0 ? own : PREPARATION;
    }

    /** For a block whose earlier blocks had to run again, and did not get through. */
    static Ending notReached() {
        return new Ending.Stopped("the earlier blocks were run again for this one, and ended before it", "");
    }
}
