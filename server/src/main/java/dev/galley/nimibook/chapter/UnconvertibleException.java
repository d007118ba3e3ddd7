package dev.galley.nimibook.chapter;

/** A page cannot become Markdown that means the same, and so stays a program. The message gives the reason. */
final class UnconvertibleException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** @param line the line of the page that is the cause, or 0 */
    UnconvertibleException(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    int line() {
        return line;
    }
}
