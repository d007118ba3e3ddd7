package dev.galley.source;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Everything that has been seen of one book's files. It is safe for many threads, and forgets an observation once
 * no result depends on it.
 */
public final class SourceTree {
    private final ReadableRoots roots;

    /** By path, a NUL and the aspect, so that what is at or below a path is a range of keys. */
    private final ConcurrentNavigableMap<String, Entry> index = new ConcurrentSkipListMap<>();

    private final ReferenceQueue<Observation<?>> unused = new ReferenceQueue<>();

    private final class Entry extends WeakReference<Observation<?>> {
        final String key;
        final Path path;

        Entry(String key, Path path, Observation<?> observation) {
            super(observation, unused);
            this.key = key;
            this.path = path;
        }
    }

    public SourceTree(ReadableRoots roots) {
        this.roots = roots;
    }

    public ReadableRoots roots() {
        return roots;
    }

    /** Starts the record of one computation. */
    public TrackedReader newReader() {
        return new TrackedReader(this);
    }

    <T> T query(Path path, FileQuery<T> query, TrackedReader reader) {
        String key = path + "\0" + query.name();
        Observation<T> observation = current(key, path, query);
        reader.dependOn(observation);
        return observation.value(target -> {
            String alias = target + "\0" + key;
            index.put(alias, new Entry(alias, target, observation));
        });
    }

    @SuppressWarnings("unchecked") // The key holds the aspect's name, which fixes the type.
    private <T> Observation<T> current(String key, Path path, FileQuery<T> query) {
        while (true) {
            Entry entry = index.get(key);
            Observation<?> known = entry == null ? null : entry.get();
            if (known != null && !known.isStale()) {
                return (Observation<T>) known;
            }
            forgetUnused();
            Observation<T> fresh = new Observation<>(path, query, roots);
            Entry next = new Entry(key, path, fresh);
            if (entry == null ? index.putIfAbsent(key, next) == null : index.replace(key, entry, next)) {
                return fresh;
            }
        }
    }

    /**
     * Looks again at the given paths, at everything below them and at the folders above them.
     *
     * @return the paths at which something that had been seen is now different
     */
    public Set<Path> refresh(Collection<Path> paths) {
        Set<Entry> suspects = new HashSet<>();
        Set<Path> visited = new HashSet<>();
        for (Path path : paths) {
            String below = path + path.getFileSystem().getSeparator();
            suspects.addAll(index.subMap(below, below + Character.MAX_VALUE).values());
            for (Path at = path; at != null && visited.add(at); at = at.getParent()) {
                suspects.addAll(index.subMap(at + "\0", at + "\1").values());
            }
        }
        Set<Path> changed = new TreeSet<>();
        for (Entry entry : suspects) {
            Observation<?> observation = entry.get();
            if (observation != null && observation.recheck()) {
                changed.add(observation.path());
            }
        }
        return changed;
    }

    /** Every path that a result in use has read or looked for, and the targets of those that are links. */
    public Set<Path> paths() {
        forgetUnused();
        Set<Path> paths = new HashSet<>();
        for (Entry entry : index.values()) {
            Observation<?> observation = entry.get();
            if (observation != null && !observation.isStale() && roots.permits(entry.path)) {
                paths.add(entry.path);
            }
        }
        return paths;
    }

    private void forgetUnused() {
        while (unused.poll() instanceof Entry entry) {
            index.remove(entry.key, entry);
        }
    }
}
