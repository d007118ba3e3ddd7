package dev.galley.nimibook;

import dev.galley.source.Location;
import dev.galley.source.Problem;

/** A text that cannot be split into Nim's tokens. */
final class NotNimException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    NotNimException(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    Problem in(Location file) {
        return file.atLine(line).error("cannot read this as Nim: " + getMessage());
    }
}
