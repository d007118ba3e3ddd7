package dev.galley.search;

import dev.galley.book.Settings;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import dev.galley.support.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The search files of one state of a book. They are scripts, because a page at {@code file://} can fetch nothing.
 * {@code web/src/search/files.ts} is the other end.
 */
public final class SearchIndex {
    private static final int FORMAT = 1;
    private static final String OPENING = "window.galleySearch = ";

    /** Few, since each result needs the whole file that has its page; not one, since each file slows an export. */
    private static final int PAGES_PER_TEXT = 8;

    private static final int PIECE = 1 << 16;

    private final int count;
    private final Supplier<List<SearchablePage>> pages;
    private final Settings.Search settings;
    private final Vocabulary vocabulary;
    private final Function<SearchablePage, IndexedPage> words;

    SearchIndex(
            int count,
            Supplier<List<SearchablePage>> pages,
            Settings.Search settings,
            Vocabulary vocabulary,
            Function<SearchablePage, IndexedPage> words) {
        this.count = count;
        this.pages = pages;
        this.settings = settings;
        this.vocabulary = vocabulary;
        this.words = words;
    }

    /** By file name, what makes the file's text, in pieces. */
    public Map<String, Supplier<List<String>>> files() {
        Map<String, Supplier<List<String>>> files = new HashMap<>();
        files.put("index.js", new Lazy<>(this::index));
        textNumbers().forEach(number -> files.put("text-" + number + ".js", () -> text(number)));
        return files;
    }

    private IntStream textNumbers() {
        return IntStream.range(0, (count + PAGES_PER_TEXT - 1) / PAGES_PER_TEXT);
    }

    private static <T> List<T> inText(int number, List<T> all) {
        return all.subList(number * PAGES_PER_TEXT, Math.min(all.size(), (number + 1) * PAGES_PER_TEXT));
    }

    private static String version(List<IndexedPage> text) {
        return Fingerprint.of(text.stream().map(IndexedPage::version).collect(Collectors.joining()));
    }

    private List<String> text(int number) {
        List<IndexedPage> held = inText(number, pages.get()).stream().map(words).toList();
        return List.of(held.stream()
                .map(IndexedPage::texts)
                .collect(Collectors.joining(
                        ",\n", OPENING + "{\"version\":\"" + version(held) + "\",\"pages\":[\n", "\n]};\n")));
    }

    private List<String> index() {
        List<IndexedPage> all = pages.get().parallelStream().map(words).toList();
        SortedMap<String, StringBuilder> postings = postings(all);
        String head = Json.write(Json.object(
                "format", FORMAT,
                "limit", settings.limitResults(),
                "excerptWords", settings.teaserWordCount(),
                "allWords", settings.useBooleanAnd(),
                "expand", settings.expand(),
                "pagesPerText", PAGES_PER_TEXT,
                "texts", textNumbers().mapToObj(n -> version(inText(n, all))).toList(),
                "pages",
                        IntStream.range(0, all.size())
                                .mapToObj(n -> page(pages.get().get(n), all.get(n)))
                                .toList(),
                "terms", String.join(" ", postings.keySet())));
        List<String> pieces = new ArrayList<>(List.of(OPENING, head.substring(0, head.length() - 1)));
        StringBuilder piece = new StringBuilder(",\n\"postings\":\"");
        for (StringBuilder list : postings.values()) {
            if (piece.append(list).append(' ').length() > PIECE) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
        }
        pieces.add(piece + "\"};\n");
        return pieces;
    }

    private static List<Object> page(SearchablePage page, IndexedPage words) {
        return List.of(
                page.url(),
                page.trail(),
                words.sections().stream()
                        .map(section -> List.of(section.id(), section.title()))
                        .toList());
    }

    private SortedMap<String, StringBuilder> postings(List<IndexedPage> all) {
        List<int[]> names = pages.get().stream()
                .map(page -> vocabulary.terms(page.trail().get(page.trail().size() - 1)))
                .toList();
        List<int[]> trails = pages.get().stream()
                .map(page -> vocabulary.terms(String.join(" ", page.trail())))
                .toList();
        double usualLength = all.stream()
                .flatMap(page -> page.sections().stream())
                .mapToInt(section -> section.textTerms().length)
                .average()
                .orElse(0);
        PostingLists postings = new PostingLists(vocabulary.size(), usualLength, settings);
        for (int n = 0; n < all.size(); n++) {
            postings.add(all.get(n), names.get(n), trails.get(n));
        }
        return postings.byTerm(vocabulary);
    }
}
