package dev.galley.run.session;

import dev.galley.run.model.StepFailure;
import dev.galley.support.Durations;
import java.time.Duration;

/** How a step ended, as its session saw it. {@link PageRun} decides whether that is an error of the book. */
public sealed interface StepExit {
    /** The block ran to its end. */
    record Completed() implements StepExit {}

    /**
     * The block failed to compile or to run, which is what the {@code fails} attribute expects.
     *
     * @param line the line within the block's code, or 0 if it is unknown
     */
    record Failed(int line, String message, StepFailure.Cause cause) implements StepExit {
        public Failed(int line, String message) {
            this(line, message, StepFailure.Cause.DESCRIBED);
        }

        /** The status is text because an interpreter may accept any whole number. */
        static Failed withStatus(int line, String status) {
            return new Failed(line, "it exited with status " + status, StepFailure.Cause.EXIT_STATUS);
        }
    }

    /** The process exited before the block had reached its end. */
    record Exited(int status) implements StepExit {}

    /** Galley stopped the block, or could not start it. This is an error even with the {@code fails} attribute. */
    record Stopped(StepFailure failure) implements StepExit {
        Stopped(String message, String hint) {
            this(new StepFailure(0, message, hint));
        }

        static Stopped timedOut(Duration limit) {
            return new Stopped(
                    "the block timed out, and was stopped after " + Durations.describe(limit),
                    "timeout=" + Math.max(1, 2 * limit.toSeconds()) + "s on its fence gives it longer");
        }

        static Stopped tooMuchOutput() {
            return new Stopped("the block was stopped at the limit of 1 MiB of output", "");
        }
    }
}
