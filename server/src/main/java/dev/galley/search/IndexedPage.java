package dev.galley.search;

import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.util.List;

/**
 * Everything that the index needs from one page's HTML.
 *
 * @param splitLevel the deepest heading level at which the page was split into sections
 * @param textsJson the text of each section, as a JSON array
 * @param version a fingerprint of {@code textsJson}
 */
record IndexedPage(int splitLevel, List<IndexedSection> sections, String textsJson, String version) {
    /** A section, with the terms of its title and of its text as ids from the {@link Vocabulary}. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of numbers, which nothing changes or compares.
    record IndexedSection(String id, String title, int[] titleTerms, int[] textTerms) {}

    static IndexedPage of(String html, int splitLevel, Vocabulary vocabulary) {
        List<SectionSplitter.Section> sections = SectionSplitter.split(html, splitLevel);
        String textsJson =
                Json.write(sections.stream().map(SectionSplitter.Section::text).toList());
        return new IndexedPage(
                splitLevel,
                sections.stream()
                        .map(section -> new IndexedSection(
                                section.id(),
                                section.title(),
                                vocabulary.encode(section.title()),
                                vocabulary.encode(section.text())))
                        .toList(),
                textsJson,
                Fingerprint.of(textsJson));
    }
}
