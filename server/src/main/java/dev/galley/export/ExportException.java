package dev.galley.export;

import dev.galley.diagnostic.UsageException;
import java.io.IOException;

/** An export cannot be written where it was asked for. */
public final class ExportException extends UsageException {
    private static final long serialVersionUID = 1L;

    ExportException(String message) {
        super(message);
    }

    ExportException(String action, IOException cause) {
        super(action, cause);
    }

    /** @param aftermath the state that the failure has left */
    ExportException(String action, IOException cause, String aftermath) {
        super(action, cause, aftermath);
    }
}
