package dev.galley.serve.http;

/** The server cannot start. The message is for the user. */
public final class ServeException extends Exception {
    private static final long serialVersionUID = 1L;

    public ServeException(String message) {
        super(message);
    }
}
