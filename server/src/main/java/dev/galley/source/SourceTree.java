package dev.galley.source;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Everything that has been observed of one book's files. It is safe for many threads.
 *
 * <p>An observation stays until {@link #retain} drops it. Until then {@link #refresh} notices when it changes, and
 * {@link #paths} lists it for the watcher.
 */
public final class SourceTree {
    private final ReadableRoots roots;

    /** The key is the path, a NUL and the query's name, so that all that is at or below a path is one range of keys. */
    private final ConcurrentNavigableMap<String, Entry> index = new ConcurrentSkipListMap<>();

    private final AtomicLong invalidations = new AtomicLong();

    /** @param path the observed path, or the target of the symbolic link at that path */
    private record Entry(Path path, Observation<?> observation) {}

    public SourceTree(ReadableRoots roots) {
        this.roots = roots;
    }

    public ReadableRoots roots() {
        return roots;
    }

    /** How often an observation has gone stale. */
    long invalidations() {
        return invalidations.get();
    }

    /** Starts the record of one computation. */
    public TrackedReader newReader() {
        return new TrackedReader(this, roots, "");
    }

    <T> T query(Path path, FileQuery<T> query, TrackedReader reader) {
        String key = path + "\0" + query.name() + reader.boundsKey();
        Observation<T> observation = current(key, path, query, reader.roots());
        reader.dependOn(observation);
        return observation.value(target -> indexLinkTarget(target + "\0" + key, new Entry(target, observation)));
    }

    /** An observation that was dropped before its first read must not displace the one that has replaced it. */
    private void indexLinkTarget(String key, Entry entry) {
        index.merge(key, entry, (known, added) -> added.observation().isStale() ? known : added);
    }

    @SuppressWarnings("unchecked") // The key holds the query's name, which fixes the type.
    private <T> Observation<T> current(String key, Path path, FileQuery<T> query, ReadableRoots bounds) {
        Entry entry = index.get(key);
        if (entry == null || entry.observation().isStale()) {
            entry = index.merge(
                    key,
                    new Entry(path, new Observation<>(path, query, bounds, invalidations)),
                    (known, added) -> known.observation().isStale() ? added : known);
        }
        return (Observation<T>) entry.observation();
    }

    /**
     * Reads again what was observed at the given paths, below them and at the folders above them. Every result that
     * depends on something that has changed becomes stale.
     *
     * @return the paths at which something that had been observed is now different
     */
    public Set<Path> refresh(Collection<Path> paths) {
        Set<Observation<?>> suspects = new HashSet<>();
        Set<Path> visited = new HashSet<>();
        for (Path path : paths) {
            // The root of a file system or of a drive ends with a separator already.
            String below =
                    path + (path.getNameCount() == 0 ? "" : path.getFileSystem().getSeparator());
            collect(below, below + Character.MAX_VALUE, suspects);
            for (Path at = path; at != null && visited.add(at); at = at.getParent()) {
                collect(at + "\0", at + "\1", suspects);
            }
        }
        Set<Path> changed = new TreeSet<>();
        for (Observation<?> observation : suspects) {
            if (observation.recheck()) {
                changed.add(observation.path());
            }
        }
        return changed;
    }

    private void collect(String fromKey, String toKey, Set<Observation<?>> found) {
        index.subMap(fromKey, toKey).values().forEach(entry -> found.add(entry.observation()));
    }

    /** The paths to watch: every one that has been read or looked for, and the targets of those that are links. */
    public Set<Path> paths() {
        Set<Path> paths = new HashSet<>();
        for (Entry entry : index.values()) {
            if (!entry.observation().isStale() && entry.observation().roots().permits(entry.path())) {
                paths.add(entry.path());
            }
        }
        return paths;
    }

    /**
     * Drops every observation that is not among {@code needed}. A dropped observation becomes stale, because it is no
     * longer refreshed, so a cached result that still depends on it is computed again and cannot be out of date.
     */
    public void retain(DependencySet needed) {
        index.forEach((key, entry) -> {
            if (!needed.contains(entry.observation())) {
                entry.observation().invalidate();
                index.remove(key, entry);
            }
        });
    }
}
