package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that preprocessors read and write. mdBook 0.4 keeps a book's items under {@code sections} and 0.5 under
 * {@code items}. A preprocessor cannot be asked which it speaks, so it is given both unless its table says.
 */
final class PreprocessorProtocol {
    private static final String VERSION = "0.5.0";
    private static final String OLD = "0.4.";
    private static final String VERSION_KEY = "galley-mdbook-version";

    private PreprocessorProtocol() {}

    static String request(Book book, String preprocessor, List<BookItem> items) throws UnreadableFileException {
        String version = version(book, preprocessor);
        List<Object> json = write(items, List.of());
        Map<String, @Nullable Object> lists = new LinkedHashMap<>();
        if (!version.startsWith(OLD)) {
            lists.put("items", json);
        }
        if (version.isEmpty() || version.startsWith(OLD)) {
            lists.put("sections", json);
            lists.put("__non_exhaustive", null);
        }
        Map<String, Object> context = Json.object(
                "root",
                book.root().toString(),
                "config",
                PreprocessorConfig.of(book, version.startsWith(OLD)),
                "renderer",
                "html",
                "mdbook_version",
                version.isEmpty() ? VERSION : version);
        return Json.write(List.of(context, lists));
    }

    /** The one that the preprocessor's table asks for, or empty. */
    private static String version(Book book, String preprocessor) throws UnreadableFileException {
        if (book.settings().preprocessing().config().get("preprocessor") instanceof Map<?, ?> all
                && all.get(preprocessor) instanceof Map<?, ?> table
                && table.containsKey(VERSION_KEY)) {
            if (table.get(VERSION_KEY) instanceof String version && version.matches("0\\.[45]\\.\\d+")) {
                return version;
            }
            throw new UnreadableFileException(
                    VERSION_KEY + " is no version of mdBook 0.4 or 0.5", "write one such as \"0.4.52\"");
        }
        return "";
    }

    private static List<Object> write(List<BookItem> items, List<String> parents) {
        return items.stream().map(item -> write(item, parents)).toList();
    }

    private static Object write(BookItem item, List<String> parents) {
        return switch (item.label()) {
            case SEPARATOR -> "Separator";
            case PART -> Map.of("PartTitle", item.name());
            case DRAFT ->
                Map.of(
                        "Chapter",
                        Json.object(
                                "name",
                                item.name(),
                                "content",
                                item.content(),
                                "number",
                                item.number().isEmpty() ? null : item.number(),
                                "sub_items",
                                write(
                                        item.children(),
                                        Stream.concat(parents.stream(), Stream.of(item.name()))
                                                .toList()),
                                "path",
                                item.path().isEmpty() ? null : item.path(),
                                "source_path",
                                item.sourcePath().isEmpty() ? null : item.sourcePath(),
                                "parent_names",
                                parents));
        };
    }

    /** Of the two lists, the one that is no longer what was {@code sent}. If both, the one that was sent first. */
    static List<BookItem> answer(String json, List<BookItem> sent) throws IOException {
        if (!(Json.read(json) instanceof Map<?, ?> book)
                || !(book.containsKey("items") || book.containsKey("sections"))) {
            throw new IOException("it has neither items nor sections");
        }
        for (String key : List.of("items", "sections")) {
            List<BookItem> items = book.containsKey(key) ? read(book.get(key), 0) : sent;
            if (!items.equals(sent)) {
                return items;
            }
        }
        return sent;
    }

    private static List<BookItem> read(@Nullable Object json, int depth) throws IOException {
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
                items.add(chapter(chapter, depth));
            } else {
                throw new IOException("an item is no Chapter, Separator or PartTitle");
            }
        }
        return items;
    }

    private static BookItem chapter(Map<?, ?> chapter, int depth) throws IOException {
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
                chapter.get("sub_items") == null ? List.of() : read(chapter.get("sub_items"), depth + 1));
    }
}
