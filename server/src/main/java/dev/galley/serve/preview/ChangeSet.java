package dev.galley.serve.preview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What happened between two settled editions.
 *
 * @param touched the paths that file events named
 * @param changed the paths at which something that the site had read is different
 * @param rendersBefore the count of renders when it began
 */
record ChangeSet(Set<Path> touched, Set<Path> changed, long sinceNanos, long rendersBefore) {
    ChangeSet after(@Nullable ChangeSet earlier) {
        return earlier == null
                ? this
                : new ChangeSet(
                        union(earlier.touched, touched),
                        union(earlier.changed, changed),
                        earlier.sinceNanos,
                        earlier.rendersBefore);
    }

    /** Where files may be different. A folder whose listing changed says nothing of the files that are still in it. */
    Set<Path> suspects() {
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
