package dev.galley.watch;

import java.nio.file.Path;
import java.util.Set;

/**
 * The changes of one save, or of one burst of saves.
 *
 * @param paths absolute paths; each means that the path, or anything below it, may have changed
 * @param firstEventNanos the {@link System#nanoTime()} at which the earliest of the changes was seen
 */
public record ChangeBatch(Set<Path> paths, long firstEventNanos) {
    public ChangeBatch {
        paths = Set.copyOf(paths);
    }
}
