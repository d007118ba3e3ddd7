package dev.galley.search;

import dev.galley.book.settings.Settings;
import dev.galley.support.Lazy;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the successive search indexes of one book. The work on each page is cached for as long as that version of the
 * page is in use. Thread-safe.
 */
public final class SearchIndexer {
    private final Vocabulary vocabulary = new Vocabulary();
    private final Map<Object, CacheEntry> cache = new WeakHashMap<>();

    /**
     * An entry must not refer to its key, or the weak map would keep the entry for ever. The entry is also the lock
     * under which its page is indexed.
     */
    private static final class CacheEntry {
        private @Nullable IndexedPage indexed;
    }

    /** Returns a lazy index, which does not call {@code pages} or index anything until a file is generated. */
    public SearchIndex index(int pageCount, Supplier<List<SearchablePage>> pages, Settings.Search settings) {
        return new SearchIndex(
                pageCount,
                new Lazy<>(pages),
                settings,
                vocabulary,
                page -> indexPage(page, settings.headingSplitLevel()));
    }

    private IndexedPage indexPage(SearchablePage page, int splitLevel) {
        CacheEntry entry;
        synchronized (cache) {
            entry = cache.computeIfAbsent(page.version(), unused -> new CacheEntry());
        }
        synchronized (entry) {
            if (entry.indexed == null || entry.indexed.splitLevel() != splitLevel) {
                entry.indexed = IndexedPage.of(page.html().get(), splitLevel, vocabulary);
            }
            return entry.indexed;
        }
    }
}
