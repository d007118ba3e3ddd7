package dev.galley.diagnostic;

import java.io.IOException;

/** The request or the environment is wrong, and not the book. The message is a whole explanation for the user. */
public class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    /** @param action what failed, such as "cannot read docs"; the reason is taken from {@code cause} */
    public UsageException(String action, IOException cause) {
        super(action + ": " + UnreadableFileException.reason(cause), cause);
    }

    /** @param hint what the user can do, or the state that the failure has left */
    public UsageException(String action, IOException cause, String hint) {
        super(action + ": " + UnreadableFileException.reason(cause) + " (" + hint + ")", cause);
    }
}
