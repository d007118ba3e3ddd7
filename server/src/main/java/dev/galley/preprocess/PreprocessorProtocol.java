package dev.galley.preprocess;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that preprocessors read and write. mdBook 0.4 keeps a book's items under {@code sections} and 0.5 under
 * {@code items}. A preprocessor cannot be asked which version it expects, so it is sent both lists, unless its own
 * table sets {@code galley-mdbook-version}.
 */
final class PreprocessorProtocol {
    /** mdBook's {@code PreprocessorContext}. */
    private record ContextJson(
            String root,
            Map<String, @Nullable Object> config,
            String renderer,
            @JsonProperty("mdbook_version") String mdBookVersion) {}

    /** mdBook's {@code RenderContext}. */
    private record RenderContextJson(
            String version, String root, Record book, Map<String, @Nullable Object> config, String destination) {}

    /** A book as mdBook 0.4 writes it. Its {@code __non_exhaustive} field is required, and always null. */
    private record Book04Json(
            List<Object> sections,
            @JsonProperty("__non_exhaustive") @Nullable Void nonExhaustive) {}

    private record Book05Json(List<Object> items) {}

    /** A book that both versions can read. */
    private record CombinedBookJson(
            List<Object> items,
            List<Object> sections,
            @JsonProperty("__non_exhaustive") @Nullable Void nonExhaustive) {}

    private record PartTitleItemJson(
            @JsonProperty("PartTitle") String title) {}

    private record ChapterItemJson(@JsonProperty("Chapter") ChapterJson chapter) {}

    private record ChapterJson(
            String name,
            String content,
            @Nullable List<Long> number,
            @JsonProperty("sub_items") List<Object> subItems,
            @Nullable String path,
            @JsonProperty("source_path") @Nullable String sourcePath,
            @JsonProperty("parent_names") List<String> parentNames) {}

    private PreprocessorProtocol() {}

    /** A preprocessor's standard input: an array of the context and the book. */
    static String writeRequest(Book book, String preprocessor, String renderer, List<BookItem> items)
            throws UnreadableFileException {
        MdBookVersion version =
                MdBookVersion.requestedIn(book.settings().preprocessing().table("preprocessor", preprocessor));
        ContextJson context = new ContextJson(
                book.root().toString(), PreprocessorConfig.of(book, version), renderer, version.reported());
        return Json.write(List.of(context, toBookJson(items, version)));
    }

    /** A backend's standard input. */
    static String writeRenderContext(Book book, String backend, Path destination, List<BookItem> items)
            throws UnreadableFileException {
        MdBookVersion version =
                MdBookVersion.requestedIn(book.settings().preprocessing().table("output", backend));
        return Json.write(new RenderContextJson(
                version.reported(),
                book.root().toString(),
                toBookJson(items, version),
                PreprocessorConfig.of(book, version),
                destination.toString()));
    }

    private static Record toBookJson(List<BookItem> items, MdBookVersion version) {
        List<Object> json = toJson(items, List.of());
        if (version.is04()) {
            return new Book04Json(json, null);
        }
        return version.is05() ? new Book05Json(json) : new CombinedBookJson(json, json, null);
    }

    static List<Object> toJson(List<BookItem> items, List<String> parents) {
        return items.stream().map(item -> toJson(item, parents)).toList();
    }

    private static Object toJson(BookItem item, List<String> parents) {
        return switch (item.label()) {
            case SEPARATOR -> "Separator";
            case PART -> new PartTitleItemJson(item.name());
            case DRAFT -> new ChapterItemJson(toChapterJson(item, parents));
        };
    }

    private static ChapterJson toChapterJson(BookItem item, List<String> parents) {
        List<String> parentsOfChildren =
                Stream.concat(parents.stream(), Stream.of(item.name())).toList();
        return new ChapterJson(
                item.name(),
                item.content(),
                item.number().isEmpty() ? null : item.number(),
                toJson(item.children(), parentsOfChildren),
                item.path().isEmpty() ? null : item.path(),
                item.sourcePath().isEmpty() ? null : item.sourcePath(),
                parents);
    }

    /**
     * Reads the items from a preprocessor's standard output. Of the two lists, the list that differs from {@code sent}
     * is the result. If both differ, {@code items} wins, because it comes first in the request.
     */
    static List<BookItem> readResponse(String json, List<BookItem> sent) throws IOException {
        if (!(Json.read(json) instanceof Map<?, ?> book)
                || !(book.containsKey("items") || book.containsKey("sections"))) {
            throw new IOException("it has neither items nor sections");
        }
        for (String key : List.of("items", "sections")) {
            List<BookItem> items = book.containsKey(key) ? readItems(book.get(key), 0) : sent;
            if (!items.equals(sent)) {
                return items;
            }
        }
        return sent;
    }

    static List<BookItem> readItems(@Nullable Object json, int depth) throws IOException {
        if (!(json instanceof List<?> list)) {
            throw new IOException("its items are not a list");
        }
        if (depth > Limits.MAX_CONTENTS_DEPTH) {
            throw new IOException("its chapters are nested over the limit of " + Limits.MAX_CONTENTS_DEPTH + " deep");
        }
        List<BookItem> items = new ArrayList<>();
        for (Object item : list) {
            if ("Separator".equals(item)) {
                items.add(BookItem.label(ContentsEntry.Label.SEPARATOR, ""));
            } else if (item instanceof Map<?, ?> tagged && tagged.get("PartTitle") instanceof String title) {
                items.add(BookItem.label(ContentsEntry.Label.PART, title));
            } else if (item instanceof Map<?, ?> tagged && tagged.get("Chapter") instanceof Map<?, ?> chapter) {
                items.add(readChapter(chapter, depth));
            } else {
                throw new IOException("an item is no Chapter, Separator or PartTitle");
            }
        }
        return items;
    }

    private static BookItem readChapter(Map<?, ?> chapter, int depth) throws IOException {
        if (!(chapter.get("name") instanceof String name) || !(chapter.get("content") instanceof String content)) {
            throw new IOException("a chapter has no name or no content");
        }
        return new BookItem(
                ContentsEntry.Label.DRAFT,
                name,
                content,
                chapter.get("number") instanceof List<?> number
                        ? number.stream()
                                .filter(Long.class::isInstance)
                                .map(Long.class::cast)
                                .toList()
                        : List.of(),
                chapter.get("path") instanceof String path ? path : "",
                chapter.get("source_path") instanceof String source ? source : "",
                chapter.get("sub_items") == null ? List.of() : readItems(chapter.get("sub_items"), depth + 1));
    }
}
