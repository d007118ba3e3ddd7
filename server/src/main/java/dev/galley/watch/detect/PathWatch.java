package dev.galley.watch.detect;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Set;

/**
 * Watches single paths, which need not exist. For a folder, only its entries are watched, not the tree below it.
 *
 * <p>A path watch also watches the root of the book's tree, because the tree watch cannot see the root being replaced.
 * Any event for the root other than {@link FileEvent.Kind#MODIFIED} means that the whole tree must be scanned again.
 */
sealed interface PathWatch extends Closeable permits NativePathWatch, PollingWatch {
    /** Replaces the watched paths. Every change made after this returns is reported. */
    void watch(Set<Path> paths);
}
