package dev.galley.search;

import dev.galley.book.Settings;
import dev.galley.support.Lazy;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the successive indexes of one book, and keeps its work on a page for as long as that version is in use. */
public final class SearchIndexer {
    private final Vocabulary vocabulary = new Vocabulary();
    private final Map<Object, Slot> done = new WeakHashMap<>();

    /** Holds nothing that leads back to its key, which would keep it for good. */
    private static final class Slot {
        private @Nullable IndexedPage words;
    }

    /** Does no work, and does not ask for its {@code count} pages, until one of its files is asked for. */
    public SearchIndex index(int count, Supplier<List<SearchablePage>> pages, Settings.Search settings) {
        return new SearchIndex(
                count, new Lazy<>(pages), settings, vocabulary, page -> words(page, settings.headingSplitLevel()));
    }

    private IndexedPage words(SearchablePage page, int splitLevel) {
        Slot slot;
        synchronized (done) {
            slot = done.computeIfAbsent(page.version(), unused -> new Slot());
        }
        synchronized (slot) {
            if (slot.words == null || slot.words.splitLevel() != splitLevel) {
                slot.words = IndexedPage.of(page.html().get(), splitLevel, vocabulary);
            }
            return slot.words;
        }
    }
}
