package dev.galley.serve.http;

import dev.galley.diagnostic.UsageException;

/** The server cannot listen on the host and port that were asked for. */
public final class ListenException extends UsageException {
    private static final long serialVersionUID = 1L;

    ListenException(String message) {
        super(message);
    }
}
