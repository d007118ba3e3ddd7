package dev.galley.search;

import dev.galley.source.Fingerprint;
import dev.galley.source.Json;
import java.util.List;

/**
 * All that the index needs of one page's HTML.
 *
 * @param texts the sections' texts, as a JSON array
 * @param version a fingerprint of them
 */
record PageWords(int splitLevel, List<Part> sections, String texts, String version) {
    /** A section, with the terms of its title and of its text as numbers of the {@link Vocabulary}. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of numbers, which nothing changes or compares.
    record Part(String id, String title, int[] titleTerms, int[] textTerms) {}

    static PageWords of(String html, int splitLevel, Vocabulary vocabulary) {
        List<Sections.Section> sections = Sections.of(html, splitLevel);
        String texts = Json.write(sections.stream().map(Sections.Section::text).toList());
        return new PageWords(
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
