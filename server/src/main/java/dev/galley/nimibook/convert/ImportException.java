package dev.galley.nimibook.convert;

/** The import cannot be done, for a reason other than a fault in the book. The message is for the user. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    public ImportException(String message) {
        super(message);
    }
}
