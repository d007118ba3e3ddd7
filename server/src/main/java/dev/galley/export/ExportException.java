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

    /** @param aftermath tells the user what state the failure has left the export in */
    ExportException(String action, IOException cause, String aftermath) {
        super(action, cause, aftermath);
    }
}
