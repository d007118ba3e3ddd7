package dev.galley.search;

import dev.galley.book.settings.Settings;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The inverted index: for each term, a posting list of the sections that contain it, with its weight in each.
 *
 * <p>A posting list is text, with two numbers for each section: the gap from the previous section's number, and the
 * square root of the weight on a scale of 1 to 31. A number is written in base 32, lowest digit first. Its last digit
 * counts from the character {@code ]} and the other digits from {@code 0}, so that no digit needs escaping in JSON.
 * {@code web/src/search/search-index.ts} decodes the lists.
 */
final class PostingLists {
    private static final int BASE = 32;

    /** The customary k1 of BM25 ranking, which sets how soon repeats of a term stop adding weight. */
    private static final double BM25_K1 = 1.2;

    /** The customary b of BM25 ranking, which sets how much a long section lowers the weight of its terms. */
    private static final double BM25_B = 0.75;

    /** The maximum weights of a term before the book's boosts are applied. The maximum in a section's text is 1. */
    private static final double FIRST_TITLE_WEIGHT = 1.25;

    private static final double TITLE_WEIGHT = 1;
    private static final double TRAIL_WEIGHT = 0.3;

    private final Settings.Search settings;
    private final double averageLength;
    private final double maxWeight;
    private final @Nullable StringBuilder[] lists;
    private final int[] lastSection;

    /** The ids of the distinct terms of the section that is being added. */
    private int[] sectionTerms = new int[256];

    private int sectionTermCount;

    // The four arrays below are indexed by term id, and describe the section that is being added.
    private final boolean[] inSection;
    private final int[] termFrequencies;
    private final double[] titleWeights;
    private final double[] trailWeights;

    private int section;

    /** @param averageLength the mean count of terms in a section's text */
    PostingLists(int vocabularySize, double averageLength, Settings.Search settings) {
        this.settings = settings;
        this.averageLength = Math.max(1, averageLength);
        this.maxWeight = (double) settings.boostTitle() * FIRST_TITLE_WEIGHT
                + settings.boostHierarchy() * TRAIL_WEIGHT
                + settings.boostParagraph();
        this.lists = new StringBuilder[vocabularySize];
        this.lastSection = new int[vocabularySize];
        this.inSection = new boolean[vocabularySize];
        this.termFrequencies = new int[vocabularySize];
        this.titleWeights = new double[vocabularySize];
        this.trailWeights = new double[vocabularySize];
    }

    /**
     * Adds a page's sections. The page's name counts as a title of the first section, which stands for the whole page.
     */
    void add(IndexedPage page, int[] nameTerms, int[] trailTerms) {
        boolean first = true;
        for (IndexedPage.IndexedSection pageSection : page.sections()) {
            for (int term : pageSection.textTerms()) {
                termFrequencies[addToSection(term)]++;
            }
            for (int term : trailTerms) {
                trailWeights[addToSection(term)] = TRAIL_WEIGHT;
            }
            addTitle(pageSection.titleTerms(), first ? FIRST_TITLE_WEIGHT : TITLE_WEIGHT);
            if (first) {
                addTitle(nameTerms, FIRST_TITLE_WEIGHT);
            }
            endSection(pageSection.textTerms().length);
            first = false;
        }
    }

    /** A term weighs more in a short title, where it says more about the section. */
    private void addTitle(int[] titleTerms, double maxTitleWeight) {
        for (int term : titleTerms) {
            titleWeights[addToSection(term)] =
                    Math.max(titleWeights[term], maxTitleWeight * (0.5 + 0.5 / Math.sqrt(titleTerms.length)));
        }
    }

    private int addToSection(int term) {
        if (!inSection[term]) {
            inSection[term] = true;
            if (sectionTermCount == sectionTerms.length) {
                sectionTerms = Arrays.copyOf(sectionTerms, sectionTermCount * 2);
            }
            sectionTerms[sectionTermCount++] = term;
        }
        return term;
    }

    private void endSection(int length) {
        double halfSaturation = BM25_K1 * (1 - BM25_B + BM25_B * length / averageLength);
        for (int i = 0; i < sectionTermCount; i++) {
            int term = sectionTerms[i];
            double weight = settings.boostTitle() * titleWeights[term]
                    + settings.boostHierarchy() * trailWeights[term]
                    + settings.boostParagraph() * (termFrequencies[term] / (termFrequencies[term] + halfSaturation));
            if (weight > 0) {
                appendPosting(term, (int) Math.max(1, Math.round((BASE - 1) * Math.sqrt(weight / maxWeight))));
            }
            inSection[term] = false;
            termFrequencies[term] = 0;
            titleWeights[term] = 0;
            trailWeights[term] = 0;
        }
        sectionTermCount = 0;
        section++;
    }

    private void appendPosting(int term, int weight) {
        StringBuilder list = lists[term];
        if (list == null) {
            list = new StringBuilder();
            lists[term] = list;
        }
        int gap = section - lastSection[term];
        lastSection[term] = section;
        for (; gap >= BASE; gap /= BASE) {
            list.append((char) ('0' + gap % BASE));
        }
        list.append((char) (']' + gap)).append((char) (']' + weight));
    }

    /** The posting lists by term, sorted as JavaScript's {@code <} compares strings. */
    SortedMap<String, StringBuilder> byTerm(Vocabulary vocabulary) {
        SortedMap<String, StringBuilder> sorted = new TreeMap<>();
        vocabulary.termIds().forEach((term, id) -> {
            StringBuilder list = id < lists.length ? lists[id] : null;
            if (list != null) {
                sorted.put(term, list);
            }
        });
        return sorted;
    }
}
