package dev.galley.nimibook;

import dev.galley.diagnostic.UsageException;

/** The import cannot be done, for a reason other than a fault in the book. The message is for the user. */
public final class ImportException extends UsageException {
    private static final long serialVersionUID = 1L;

    ImportException(String message) {
        super(message);
    }
}
