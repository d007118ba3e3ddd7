package dev.galley.watch;

import java.nio.file.Path;
import java.util.Set;

/**
 * The changes of one save, or of one burst of them.
 *
 * @param paths absolute paths, each meaning "this, or anything below it, may have changed"; some may not have
 * @param firstEventNanos the {@link System#nanoTime()} at which the earliest of the changes was seen
 */
public record ChangeBatch(Set<Path> paths, long firstEventNanos) {
    public ChangeBatch {
        paths = Set.copyOf(paths);
    }
}
