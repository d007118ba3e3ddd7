package dev.galley.run.session;

import dev.galley.run.model.StepFailure;
import dev.galley.support.Durations;
import java.time.Duration;
import java.util.List;

/** How a step ended, as its session saw it. {@link PageRun} decides whether that is an error of the book. */
public sealed interface StepExit {
    /** The block ran to its end. */
    record Completed() implements StepExit {}

    /**
     * The block failed to compile or to run, which is what the {@code fails} attribute expects.
     *
     * @param line the line within the block's code, or 0 if it is unknown
     * @param types what {@code fails=} may name, the most specific first: {@link #COMPILE}, or the exception's class
     *     and its superclasses. The list is empty if the language does not tell.
     * @param detail lines that belong below the message, or empty
     */
    record Failed(int line, String message, StepFailure.Cause cause, List<String> types, String hint, String detail)
            implements StepExit {
        static final String COMPILE = "compile";

        Failed(int line, String message) {
            this(line, message, StepFailure.Cause.DESCRIBED, List.of(), "", "");
        }

        public static Failed toCompile(int line, String message, String hint) {
            return new Failed(line, message, StepFailure.Cause.DESCRIBED, List.of(COMPILE), hint, "");
        }

        Failed withTypes(List<String> names) {
            return new Failed(line, message, cause, names, hint, detail);
        }

        /** The status is text because an interpreter may accept any whole number. */
        static Failed withStatus(int line, String status) {
            return new Failed(
                    line, "it exited with status " + status, StepFailure.Cause.EXIT_STATUS, List.of(), "", "");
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
