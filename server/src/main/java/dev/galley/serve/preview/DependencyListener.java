package dev.galley.serve.preview;

import java.nio.file.Path;
import java.util.Set;

/**
 * Is told, after each revision is complete, of every path that the site depends on. The watcher then covers the paths
 * outside the book's folder too. If such a path changed before it was watched, the watcher reports a change.
 */
@FunctionalInterface
public interface DependencyListener {
    void dependsOn(Set<Path> paths);
}
