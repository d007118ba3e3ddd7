package dev.galley.watch.detect;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Set;

/**
 * Watches single paths, which need not exist, and never a whole tree. For a folder that means its list of entries.
 *
 * <p>It also guards the root of the tree, which cannot see its own replacement: any change to the root other than
 * {@link FileEvent.Kind#MODIFIED} means that everything must be looked at again.
 */
sealed interface PathWatch extends Closeable permits NativePathWatch, PollingWatch {
    /** Replaces the watched paths. Every change made after this returns is reported. */
    void watch(Set<Path> paths);
}
