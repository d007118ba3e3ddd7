package dev.galley.source;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps each key's result until something that it read changes. Callers of one key share one computation. */
public final class TrackedCache<K, V> {
    private final SourceTree tree;
    private final BiFunction<K, TrackedReader, V> compute;
    private final ConcurrentMap<K, Cell> cells = new ConcurrentHashMap<>();

    /** A value and what it was computed from. */
    private record Result<V>(V value, TrackedReader reader) {}

    private final class Cell {
        private volatile @Nullable Result<V> result;

        synchronized Result<V> current(K key) {
            Result<V> known = result;
            if (known == null || known.reader().isStale()) {
                TrackedReader reader = tree.newReader();
                known = new Result<>(compute.apply(key, reader), reader);
                result = known;
            }
            return known;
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

    void forEachReader(Consumer<TrackedReader> action) {
        for (Cell cell : cells.values()) {
            Result<V> known = cell.result;
            if (known != null) {
                action.accept(known.reader());
            }
        }
    }

    /** Evicts every other key. */
    public void retain(Set<K> keys) {
        cells.keySet().retainAll(keys);
    }
}
