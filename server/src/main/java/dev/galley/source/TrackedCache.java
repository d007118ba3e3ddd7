package dev.galley.source;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Caches each key's result until something that it read changes. Callers of one key share one computation. */
public final class TrackedCache<K, V> {
    private final SourceTree tree;
    private final BiFunction<K, TrackedReader, V> compute;
    private final ConcurrentMap<K, CacheSlot> slots = new ConcurrentHashMap<>();

    /** A value and what it was computed from. */
    private record CachedValue<V>(V value, TrackedReader reader) {}

    private final class CacheSlot {
        private volatile @Nullable CachedValue<V> result;

        synchronized CachedValue<V> current(K key) {
            CachedValue<V> known = result;
            if (known == null || known.reader().isStale()) {
                TrackedReader reader = tree.newReader();
                known = new CachedValue<>(compute.apply(key, reader), reader);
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

    /** Returns the value, and makes {@code dependent} go stale when the value does. */
    public V get(K key, TrackedReader dependent) {
        CachedValue<V> result = result(key);
        dependent.dependOn(result.reader());
        return result.value();
    }

    private CachedValue<V> result(K key) {
        return slots.computeIfAbsent(key, unused -> new CacheSlot()).current(key);
    }

    void forEachReader(Consumer<TrackedReader> action) {
        for (CacheSlot slot : slots.values()) {
            CachedValue<V> known = slot.result;
            if (known != null) {
                action.accept(known.reader());
            }
        }
    }

    /** Evicts every other key. */
    public void retain(Set<K> keys) {
        slots.keySet().retainAll(keys);
    }
}
