package dev.galley.search;

import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.util.List;

/**
 * All that the index needs of one page's HTML.
 *
 * @param texts the sections' texts, as a JSON array
 * @param version a fingerprint of them
 */
record IndexedPage(int splitLevel, List<Part> sections, String texts, String version) {
    /** A section, with the terms of its title and of its text as numbers of the {@link Vocabulary}. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of numbers, which nothing changes or compares.
    record Part(String id, String title, int[] titleTerms, int[] textTerms) {}

    static IndexedPage of(String html, int splitLevel, Vocabulary vocabulary) {
        List<SectionSplitter.Section> sections = SectionSplitter.of(html, splitLevel);
        String texts =
                Json.write(sections.stream().map(SectionSplitter.Section::text).toList());
        return new IndexedPage(
                splitLevel,
                sections.stream()
                        .map(section -> new Part(
                                section.id(),
                                section.title(),
                                vocabulary.terms(section.title()),
                                vocabulary.terms(section.text())))
                        .toList(),
                texts,
                Fingerprint.of(texts));
    }
}
