package dev.galley.watch.detect;

import java.nio.file.Path;

/** One file event, seen at the {@link System#nanoTime()} {@code nanos}. */
public record FileEvent(Path path, Kind kind, long nanos) {
    public enum Kind {
        /** Also the target of a rename, even if a file of that name was there before. */
        CREATED,
        MODIFIED,
        DELETED,
        /** No event was seen, but one may have been missed. */
        UNKNOWN
    }

    public static FileEvent now(Path path, Kind kind) {
        return new FileEvent(path, kind, System.nanoTime());
    }
}
