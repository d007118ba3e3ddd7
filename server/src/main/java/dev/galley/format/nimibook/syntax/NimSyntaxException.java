package dev.galley.format.nimibook.syntax;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;

/** A text that cannot be split into Nim's tokens. */
public final class NimSyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    NimSyntaxException(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    public Problem toProblem(Location file) {
        return file.atLine(line).error("cannot read this as Nim: " + getMessage());
    }
}
