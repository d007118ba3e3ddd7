package dev.galley.cli;

/** The command line or the environment is wrong, and not the book. The message is for the user. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
