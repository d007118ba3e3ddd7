package dev.galley.search;

import dev.galley.book.Settings;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * For each term, the sections that have it and how much it weighs in each.
 *
 * <p>A list is text, with two numbers for a section: its distance from the one before, and the square root of its
 * weight on a scale of 1 to 31. A number is in base 32, lowest digit first. Its last digit counts from {@code ]} and
 * the others from {@code 0}, so that none needs escaping.
 */
final class PostingLists {
    private static final int BASE = 32;

    /** BM25's usual constants: how soon repeats stop counting, and how much a long section dilutes them. */
    private static final double SATURATION = 1.2;

    private static final double DILUTION = 0.75;

    /** What a term weighs at most before the book's boosts, where the text's most is 1. */
    private static final double IN_FIRST_TITLE = 1.25;

    private static final double IN_TITLE = 1;
    private static final double IN_TRAIL = 0.3;

    private final Settings.Search settings;
    private final double usualLength;
    private final double heaviest;
    private final @Nullable StringBuilder[] lists;
    private final int[] lastSection;

    /** The section being added: its terms, and by term, its count in the text and its weight from elsewhere. */
    private int[] terms = new int[256];

    private int termCount;
    private final boolean[] seen;
    private final int[] counts;
    private final double[] inTitle;
    private final double[] inTrail;
    private int section;

    /** @param usualLength the mean count of terms in a section's text */
    PostingLists(int vocabularySize, double usualLength, Settings.Search settings) {
        this.settings = settings;
        this.usualLength = Math.max(1, usualLength);
        this.heaviest = (double) settings.boostTitle() * IN_FIRST_TITLE
                + settings.boostHierarchy() * IN_TRAIL
                + settings.boostParagraph();
        this.lists = new StringBuilder[vocabularySize];
        this.lastSection = new int[vocabularySize];
        this.seen = new boolean[vocabularySize];
        this.counts = new int[vocabularySize];
        this.inTitle = new double[vocabularySize];
        this.inTrail = new double[vocabularySize];
    }

    /** Adds a page's sections. Its name counts as a title of the first, which stands for the whole page. */
    void add(IndexedPage page, int[] name, int[] trail) {
        boolean first = true;
        for (IndexedPage.Part part : page.sections()) {
            for (int term : part.textTerms()) {
                counts[note(term)]++;
            }
            for (int term : trail) {
                inTrail[note(term)] = IN_TRAIL;
            }
            title(part.titleTerms(), first ? IN_FIRST_TITLE : IN_TITLE);
            if (first) {
                title(name, IN_FIRST_TITLE);
            }
            endSection(part.textTerms().length);
            first = false;
        }
    }

    /** A word says more about a section whose title is short. */
    private void title(int[] title, double most) {
        for (int term : title) {
            inTitle[note(term)] = Math.max(inTitle[term], most * (0.5 + 0.5 / Math.sqrt(title.length)));
        }
    }

    private int note(int term) {
        if (!seen[term]) {
            seen[term] = true;
            if (termCount == terms.length) {
                terms = Arrays.copyOf(terms, termCount * 2);
            }
            terms[termCount++] = term;
        }
        return term;
    }

    private void endSection(int length) {
        double half = SATURATION * (1 - DILUTION + DILUTION * length / usualLength);
        for (int i = 0; i < termCount; i++) {
            int term = terms[i];
            double weight = settings.boostTitle() * inTitle[term]
                    + settings.boostHierarchy() * inTrail[term]
                    + settings.boostParagraph() * (counts[term] / (counts[term] + half));
            if (weight > 0) {
                post(term, (int) Math.max(1, Math.round((BASE - 1) * Math.sqrt(weight / heaviest))));
            }
            seen[term] = false;
            counts[term] = 0;
            inTitle[term] = 0;
            inTrail[term] = 0;
        }
        termCount = 0;
        section++;
    }

    private void post(int term, int weight) {
        StringBuilder list = lists[term];
        if (list == null) {
            list = new StringBuilder();
            lists[term] = list;
        }
        int distance = section - lastSection[term];
        lastSection[term] = section;
        for (; distance >= BASE; distance /= BASE) {
            list.append((char) ('0' + distance % BASE));
        }
        list.append((char) (']' + distance)).append((char) (']' + weight));
    }

    /** The lists of the terms that were added, in the order of JavaScript's {@code <}. */
    SortedMap<String, StringBuilder> byTerm(Vocabulary vocabulary) {
        SortedMap<String, StringBuilder> sorted = new TreeMap<>();
        vocabulary.numbers().forEach((term, number) -> {
            StringBuilder list = number < lists.length ? lists[number] : null;
            if (list != null) {
                sorted.put(term, list);
            }
        });
        return sorted;
    }
}
