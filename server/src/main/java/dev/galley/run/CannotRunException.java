package dev.galley.run;

import java.io.IOException;

/** No block of a language can run on this machine as it is. */
final class CannotRunException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Failure failure;

    CannotRunException(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    Failure failure() {
        return failure;
    }
}
