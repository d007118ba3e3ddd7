package dev.galley.diagnostic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be used. The message is the bare reason, such as "no such file", and names no path. */
public final class UnreadableFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String hint;

    public UnreadableFileException(String reason, String hint) {
        super(reason, null, false, false);
        this.hint = hint;
    }

    /** The error at {@code location}, where {@code what} says what failed: "cannot include a.rs". */
    public Problem at(Location location, String what) {
        return location.error(what + ": " + getMessage()).withHint(hint);
    }

    /** Why a file operation failed, without the absolute path that the JDK puts in its messages. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? e.getClass().getSimpleName()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
