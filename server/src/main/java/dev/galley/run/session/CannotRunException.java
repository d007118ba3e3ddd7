package dev.galley.run.session;

import dev.galley.run.model.StepFailure;
import java.io.IOException;

/** No block of a language can run on this machine, for example because the interpreter is not installed. */
public final class CannotRunException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient StepFailure failure;

    public CannotRunException(StepFailure failure) {
        super(failure.message());
        this.failure = failure;
    }

    StepFailure failure() {
        return failure;
    }
}
