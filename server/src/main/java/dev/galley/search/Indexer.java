package dev.galley.search;

import dev.galley.book.Settings;
import dev.galley.source.Once;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the successive indexes of one book, and keeps its work on a page for as long as that version is in use. */
public final class Indexer {
    private final Vocabulary vocabulary = new Vocabulary();
    private final Map<Object, Slot> done = new WeakHashMap<>();

    /** Holds nothing that leads back to its key, which would keep it for good. */
    private static final class Slot {
        private @Nullable PageWords words;
    }

    /** Does no work, and does not ask for its {@code count} pages, until one of its files is asked for. */
    public Index index(int count, Supplier<List<Searched>> pages, Settings.Search settings) {
        return new Index(
                count, new Once<>(pages), settings, vocabulary, page -> words(page, settings.headingSplitLevel()));
    }

    private PageWords words(Searched page, int splitLevel) {
        Slot slot;
        synchronized (done) {
            slot = done.computeIfAbsent(page.version(), unused -> new Slot());
        }
        synchronized (slot) {
            if (slot.words == null || slot.words.splitLevel() != splitLevel) {
                slot.words = PageWords.of(page.html().get(), splitLevel, vocabulary);
            }
            return slot.words;
        }
    }
}
