package dev.galley.preprocess;

import dev.galley.book.ContentsEntry;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One of mdBook's {@code BookItem}s.
 *
 * @param label what it is if it has no {@code path}
 * @param name Markdown
 * @param number empty if it has none
 * @param path relative to {@code src}, with {@code index.md} for a README; empty if it is no chapter
 * @param sourcePath empty for a chapter that a preprocessor has made
 */
record BookItem(
        ContentsEntry.Label label,
        String name,
        String content,
        List<Long> number,
        String path,
        String sourcePath,
        List<BookItem> children) {

    static BookItem label(ContentsEntry.Label label, String name) {
        return new BookItem(label, name, "", List.of(), "", "", List.of());
    }

    /** The chapters among {@code items} and below them, in reading order. */
    static List<BookItem> chapters(List<BookItem> items) {
        return items.stream()
                .flatMap(item -> Stream.concat(
                        item.path().isEmpty() ? Stream.empty() : Stream.of(item), chapters(item.children()).stream()))
                .toList();
    }

    /** A copy of {@code items} in which each chapter has the text that {@code content} gives it. */
    static List<BookItem> withContent(List<BookItem> items, Function<BookItem, String> content) {
        return items.stream()
                .map(item -> new BookItem(
                        item.label,
                        item.name,
                        item.path.isEmpty() ? "" : content.apply(item),
                        item.number,
                        item.path,
                        item.sourcePath,
                        withContent(item.children, content)))
                .toList();
    }
}
