package dev.galley.git;

/** Git failed. The message is for the terminal: it holds no credentials, but may name paths of this machine. */
public final class GitException extends Exception {
    private static final long serialVersionUID = 1L;

    GitException(String message) {
        super(message);
    }
}
