package dev.galley.scaffold;

import dev.galley.diagnostic.UsageException;

/** A book's files cannot be written. The message is for the user. */
public final class ScaffoldException extends UsageException {
    private static final long serialVersionUID = 1L;

    ScaffoldException(String message) {
        super(message);
    }
}
