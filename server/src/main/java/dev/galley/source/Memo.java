package dev.galley.source;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Keeps each key's result until something that it read changes. Callers of one key share one computation. */
public final class Memo<K, V> {
    private final SourceTree tree;
    private final BiFunction<K, Reads, V> compute;
    private final ConcurrentMap<K, Cell> cells = new ConcurrentHashMap<>();

    /** A value and what it was computed from. */
    private record Result<V>(V value, Reads reads) {}

    private final class Cell {
        private @Nullable Result<V> result;

        synchronized Result<V> current(K key) {
            if (result == null || result.reads().changed()) {
                Reads reads = tree.reads();
                result = new Result<>(compute.apply(key, reads), reads);
            }
            return result;
        }
    }

    public Memo(SourceTree tree, BiFunction<K, Reads, V> compute) {
        this.tree = tree;
        this.compute = compute;
    }

    public V get(K key) {
        return result(key).value();
    }

    /** The value, for a computation that is to go stale with it. */
    public V get(K key, Reads dependent) {
        Result<V> result = result(key);
        dependent.dependOn(result.reads());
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
