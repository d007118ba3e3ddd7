package dev.galley.watch;

import java.nio.file.Path;

/** One file event, seen at the {@link System#nanoTime()} {@code nanos}. */
record Change(Path path, Kind kind, long nanos) {
    enum Kind {
        /** Also the target of a rename, even if a file of that name was there before. */
        CREATED,
        MODIFIED,
        DELETED,
        /** No event was seen, but one may have been missed. */
        UNKNOWN
    }

    static Change now(Path path, Kind kind) {
        return new Change(path, kind, System.nanoTime());
    }
}
