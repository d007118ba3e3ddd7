package dev.galley.export;

import dev.galley.diagnostic.UnreadableFileException;
import java.io.IOException;

/** An export that cannot be written where it was asked for. The message is for the user. */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1L;

    ExportException(String message) {
        super(message);
    }

    ExportException(String what, IOException cause) {
        super(what + ": " + UnreadableFileException.reason(cause), cause);
    }

    /** {@code aftermath} says what state the failure has left. */
    ExportException(String what, IOException cause, String aftermath) {
        super(what + ": " + UnreadableFileException.reason(cause) + " (" + aftermath + ")", cause);
    }
}
