package dev.galley.watch.detect;

import java.nio.file.Path;

/**
 * A change to one path.
 *
 * @param nanos the {@link System#nanoTime()} at which the change was seen
 */
public record FileEvent(Path path, Kind kind, long nanos) {
    public enum Kind {
        /** The path was created, or was the target of a rename, even one that replaced a file. */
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
