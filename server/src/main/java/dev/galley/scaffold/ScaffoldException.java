package dev.galley.scaffold;

/** A book's files cannot be written. The message is for the user. */
public final class ScaffoldException extends Exception {
    private static final long serialVersionUID = 1L;

    ScaffoldException(String message) {
        super(message);
    }
}
