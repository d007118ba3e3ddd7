package dev.galley;

import dev.galley.diagnostic.UsageException;

/**
 * Galley cannot do what was asked, because of the request or the machine and not because of the book: a folder is
 * missing, a port is taken or the disk is full. The message is written for the user.
 */
public final class GalleyException extends Exception {
    private static final long serialVersionUID = 1L;

    GalleyException(UsageException cause) {
        super(cause.getMessage(), cause);
    }
}
