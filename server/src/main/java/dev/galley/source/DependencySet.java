package dev.galley.source;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Everything that some computations have read: directly, through other results, or in the caches that they forked. */
public final class DependencySet {
    private final Set<Dependency> dependencies = new HashSet<>();

    private DependencySet() {}

    /** The computations must have finished. */
    public static DependencySet of(Collection<TrackedReader> computations) {
        DependencySet all = new DependencySet();
        TrackedReader.withIndirect(computations).forEach(reader -> all.dependencies.addAll(reader.dependencies()));
        return all;
    }

    public boolean isStale() {
        return dependencies.stream().anyMatch(Dependency::isStale);
    }

    boolean contains(Dependency dependency) {
        return dependencies.contains(dependency);
    }
}
