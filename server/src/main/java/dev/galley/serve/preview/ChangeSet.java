package dev.galley.serve.preview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The file changes between two completed revisions.
 *
 * @param touched the paths that file events named
 * @param changed the paths at which something that the site had read is different
 * @param sinceNanos when the first of the changes was noticed
 * @param rendersBefore the render count at that time
 */
record ChangeSet(Set<Path> touched, Set<Path> changed, long sinceNanos, long rendersBefore) {
    ChangeSet mergedWith(@Nullable ChangeSet earlier) {
        return earlier == null
                ? this
                : new ChangeSet(
                        union(earlier.touched, touched),
                        union(earlier.changed, changed),
                        earlier.sinceNanos,
                        earlier.rendersBefore);
    }

    /**
     * The paths at or below which files may differ. A folder whose listing has changed is left out, because that says
     * nothing about the files that are still in it.
     */
    Set<Path> possiblyChangedFiles() {
        Set<Path> suspects = new TreeSet<>(touched);
        changed.stream().filter(path -> !Files.isDirectory(path)).forEach(suspects::add);
        return suspects;
    }

    private static Set<Path> union(Set<Path> a, Set<Path> b) {
        Set<Path> both = new TreeSet<>(a);
        both.addAll(b);
        return both;
    }
}
