package dev.galley.search;

import dev.galley.book.settings.Settings;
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
 * The search files of one state of a book. They are scripts and not JSON, because a page opened from {@code file://}
 * cannot fetch files. {@code web/src/search/index-files.ts} loads them.
 */
public final class SearchIndex {
    private static final int FORMAT_VERSION = 1;
    private static final String SCRIPT_PREFIX = "window.galleySearch = ";

    /**
     * A text chunk holds few pages, because the browser loads a whole chunk for each result. It holds more than one
     * page, because every additional file slows down an export.
     */
    private static final int PAGES_PER_CHUNK = 8;

    private static final int PIECE_LENGTH = 1 << 16;

    private final int pageCount;
    private final Supplier<List<SearchablePage>> pages;
    private final Settings.Search settings;
    private final Vocabulary vocabulary;
    private final Function<SearchablePage, IndexedPage> indexPage;

    /** The fields of {@code IndexData} in {@code index-files.ts}, except for {@code postings}. */
    private record IndexHeader(
            int format,
            int limit,
            int excerptWords,
            boolean allWords,
            boolean expand,
            int pagesPerText,
            List<String> texts,
            List<List<Object>> pages,
            String terms) {}

    SearchIndex(
            int pageCount,
            Supplier<List<SearchablePage>> pages,
            Settings.Search settings,
            Vocabulary vocabulary,
            Function<SearchablePage, IndexedPage> indexPage) {
        this.pageCount = pageCount;
        this.pages = pages;
        this.settings = settings;
        this.vocabulary = vocabulary;
        this.indexPage = indexPage;
    }

    /** The files by name. Each supplier generates the text of its file, as pieces to be concatenated. */
    public Map<String, Supplier<List<String>>> files() {
        Map<String, Supplier<List<String>>> files = new HashMap<>();
        files.put("index.js", new Lazy<>(this::indexScript));
        chunkNumbers().forEach(chunk -> files.put("text-" + chunk + ".js", () -> textChunkScript(chunk)));
        return files;
    }

    private IntStream chunkNumbers() {
        return IntStream.range(0, (pageCount + PAGES_PER_CHUNK - 1) / PAGES_PER_CHUNK);
    }

    private static <T> List<T> inChunk(int chunk, List<T> all) {
        return all.subList(chunk * PAGES_PER_CHUNK, Math.min(all.size(), (chunk + 1) * PAGES_PER_CHUNK));
    }

    private static String chunkVersion(List<IndexedPage> chunkPages) {
        return Fingerprint.of(chunkPages.stream().map(IndexedPage::version).collect(Collectors.joining()));
    }

    private List<String> textChunkScript(int chunk) {
        List<IndexedPage> chunkPages =
                inChunk(chunk, pages.get()).stream().map(indexPage).toList();
        return List.of(chunkPages.stream()
                .map(IndexedPage::textsJson)
                .collect(Collectors.joining(
                        ",\n",
                        SCRIPT_PREFIX + "{\"version\":\"" + chunkVersion(chunkPages) + "\",\"pages\":[\n",
                        "\n]};\n")));
    }

    private List<String> indexScript() {
        List<IndexedPage> all = pages.get().parallelStream().map(indexPage).toList();
        SortedMap<String, StringBuilder> postings = buildPostingLists(all);
        String header = Json.write(new IndexHeader(
                FORMAT_VERSION,
                settings.limitResults(),
                settings.teaserWordCount(),
                settings.useBooleanAnd(),
                settings.expand(),
                PAGES_PER_CHUNK,
                chunkNumbers().mapToObj(n -> chunkVersion(inChunk(n, all))).toList(),
                IntStream.range(0, all.size())
                        .mapToObj(n -> pageData(pages.get().get(n), all.get(n)))
                        .toList(),
                String.join(" ", postings.keySet())));
        // The header's closing brace is cut off so that the posting lists can follow as the last field. They are
        // written in pieces, to avoid building one huge string.
        List<String> pieces = new ArrayList<>(List.of(SCRIPT_PREFIX, header.substring(0, header.length() - 1)));
        StringBuilder piece = new StringBuilder(",\n\"postings\":\"");
        for (StringBuilder list : postings.values()) {
            if (piece.append(list).append(' ').length() > PIECE_LENGTH) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
        }
        pieces.add(piece + "\"};\n");
        return pieces;
    }

    /** A page as the tuple {@code PageData} of {@code index-files.ts}. */
    private static List<Object> pageData(SearchablePage page, IndexedPage indexed) {
        return List.of(
                page.url(),
                page.trail(),
                indexed.sections().stream()
                        .map(section -> List.of(section.id(), section.title()))
                        .toList());
    }

    private SortedMap<String, StringBuilder> buildPostingLists(List<IndexedPage> all) {
        List<int[]> names = pages.get().stream()
                .map(page -> vocabulary.encode(page.trail().get(page.trail().size() - 1)))
                .toList();
        List<int[]> trails = pages.get().stream()
                .map(page -> vocabulary.encode(String.join(" ", page.trail())))
                .toList();
        double averageLength = all.stream()
                .flatMap(page -> page.sections().stream())
                .mapToInt(section -> section.textTerms().length)
                .average()
                .orElse(0);
        PostingLists postings = new PostingLists(vocabulary.size(), averageLength, settings);
        for (int n = 0; n < all.size(); n++) {
            postings.add(all.get(n), names.get(n), trails.get(n));
        }
        return postings.byTerm(vocabulary);
    }
}
