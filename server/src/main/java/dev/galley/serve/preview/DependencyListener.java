package dev.galley.serve.preview;

import java.nio.file.Path;
import java.util.Set;

/**
 * Is told, after each revision is complete, of every path that the site depends on. The watcher then covers the paths
 * outside the book's folder too. If one of them changed before it was watched, the watcher reports that as a new change.
 */
@FunctionalInterface
public interface DependencyListener {
    void dependsOn(Set<Path> paths);
}
