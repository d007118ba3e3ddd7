package dev.galley.search;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Gives each term an integer id, so that the words of a page can be kept as an array. The ids differ between runs, and
 * never appear in the output. Thread-safe.
 */
final class Vocabulary {
    private final Map<String, Integer> termIds = new ConcurrentHashMap<>();
    private final AtomicInteger nextId = new AtomicInteger();

    /** The ids of the terms of {@code text}, including repeats. A term that is not yet known is given an id. */
    int[] encode(String text) {
        TermIdCollector collector = new TermIdCollector(text.length() / 5 + 4);
        Tokenizer.tokenize(text, collector);
        return Arrays.copyOf(collector.ids, collector.count);
    }

    /** The number of ids given out so far. Every id is below this number. */
    int size() {
        return nextId.get();
    }

    Map<String, Integer> termIds() {
        return termIds;
    }

    private final class TermIdCollector implements Consumer<String> {
        private int[] ids;
        private int count;

        TermIdCollector(int expected) {
            ids = new int[expected];
        }

        @Override
        public void accept(String term) {
            if (count == ids.length) {
                ids = Arrays.copyOf(ids, count * 2);
            }
            // Nearly every term is known, and a plain lookup takes no lock.
            Integer known = termIds.get(term);
            ids[count++] = known != null ? known : termIds.computeIfAbsent(term, unused -> nextId.getAndIncrement());
        }
    }
}
