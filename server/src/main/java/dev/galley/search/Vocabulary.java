package dev.galley.search;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A number for each term, so that a page's words are an array. The numbers differ between runs, and are never shown. */
final class Vocabulary {
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger next = new AtomicInteger();

    /** The terms of {@code text}, repeats included. */
    int[] terms(String text) {
        Collector terms = new Collector(text.length() / 5 + 4);
        Tokenizer.split(text, terms);
        return Arrays.copyOf(terms.found, terms.count);
    }

    /** More than every number given so far. */
    int size() {
        return next.get();
    }

    Map<String, Integer> numbers() {
        return numbers;
    }

    private final class Collector implements Consumer<String> {
        private int[] found;
        private int count;

        Collector(int expected) {
            found = new int[expected];
        }

        @Override
        public void accept(String term) {
            if (count == found.length) {
                found = Arrays.copyOf(found, count * 2);
            }
            // Nearly every term is known, and a plain lookup takes no lock.
            Integer known = numbers.get(term);
            found[count++] = known != null ? known : numbers.computeIfAbsent(term, unused -> next.getAndIncrement());
        }
    }
}
