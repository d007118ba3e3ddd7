package dev.galley.source;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Keeps each key's result until something that it read changes. Callers of one key share one computation. */
public final class TrackedCache<K, V> {
    private final SourceTree tree;
    private final BiFunction<K, TrackedReader, V> compute;
    private final ConcurrentMap<K, Cell> cells = new ConcurrentHashMap<>();

    /** A value and what it was computed from. */
    private record Result<V>(V value, TrackedReader reader) {}

    private final class Cell {
        private @Nullable Result<V> result;

        synchronized Result<V> current(K key) {
            if (result == null || result.reader().isStale()) {
                TrackedReader reader = tree.newReader();
                result = new Result<>(compute.apply(key, reader), reader);
            }
            return result;
        }
    }

    public TrackedCache(SourceTree tree, BiFunction<K, TrackedReader, V> compute) {
        this.tree = tree;
        this.compute = compute;
    }

    public V get(K key) {
        return result(key).value();
    }

    /** The value, for a computation that is to go stale with it. */
    public V get(K key, TrackedReader dependent) {
        Result<V> result = result(key);
        dependent.dependOn(result.reader());
        return result.value();
    }

    private Result<V> result(K key) {
        return cells.computeIfAbsent(key, unused -> new Cell()).current(key);
    }

    /** Forgets every other key. */
    public void retain(Set<K> keys) {
        cells.keySet().retainAll(keys);
    }
}
