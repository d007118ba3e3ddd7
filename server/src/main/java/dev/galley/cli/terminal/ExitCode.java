package dev.galley.cli.terminal;

/** The exit statuses of the {@code galley} command. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int BOOK_HAS_ERRORS = 1;
    public static final int WRONG_USAGE = 2;

    /** A fault in Galley itself. Users are promised three statuses, and a fault must not be blamed on the book. */
    public static final int INTERNAL_FAULT = 2;

    private ExitCode() {}
}
