package dev.galley.run.session;

import dev.galley.run.model.StepFailure;
import java.time.Duration;

/** How a block ended. */
public sealed interface StepExit {
    /** It reached its end. */
    record Completed() implements StepExit {}

    /**
     * It failed to compile or run, which is what {@code fails} asks for.
     *
     * @param line of its code, or 0
     */
    record Failed(int line, String message) implements StepExit {}

    /** Its process ended before it did. */
    record Exited(int status) implements StepExit {}

    /** Galley stopped it, or could not start it. */
    record Stopped(StepFailure failure) implements StepExit {
        Stopped(String message, String hint) {
            this(new StepFailure(0, message, hint));
        }

        static Stopped timedOut(Duration limit) {
            long millis = limit.toMillis();
            return new Stopped(
                    "the block timed out, and was stopped after "
                            + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"),
                    "timeout=" + Math.max(1, 2 * limit.toSeconds()) + "s on its fence gives it longer");
        }

        static Stopped tooMuchOutput() {
            return new Stopped("the block was stopped at the limit of 1 MiB of output", "");
        }
    }
}
