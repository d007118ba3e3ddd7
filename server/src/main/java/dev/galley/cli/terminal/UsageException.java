package dev.galley.cli.terminal;

/** The command line or the environment is wrong, and not the book. The message is for the user. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
