package dev.galley.preprocess;

import dev.galley.book.ContentsEntry;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An entry of the table of contents as preprocessors see it, like mdBook's {@code BookItem}.
 *
 * @param label the kind of an item that has no {@code path}; a chapter has {@code DRAFT}
 * @param name the title, as Markdown
 * @param number the parts of the section number; empty for an unnumbered item
 * @param path relative to {@code src}, with {@code index.md} for a README once the step {@code index} has run; empty if
 *     the item is not a chapter
 * @param sourcePath the chapter's file, relative to {@code src}; empty for a chapter that a preprocessor has made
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

    BookItem withChildren(List<BookItem> newChildren) {
        return new BookItem(label, name, content, number, path, sourcePath, newChildren);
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
        return rewrite(items, BookItem::path, content);
    }

    /** A copy of {@code items} in which each chapter has the path that {@code path} gives it. */
    static List<BookItem> withPaths(List<BookItem> items, Function<BookItem, String> path) {
        return rewrite(items, path, BookItem::content);
    }

    /** The table of contents alone: {@code items} without their text. */
    static List<BookItem> outline(List<BookItem> items) {
        return withContent(items, chapter -> "");
    }

    private static List<BookItem> rewrite(
            List<BookItem> items, Function<BookItem, String> path, Function<BookItem, String> content) {
        return items.stream()
                .map(item -> new BookItem(
                        item.label,
                        item.name,
                        item.path.isEmpty() ? "" : content.apply(item),
                        item.number,
                        item.path.isEmpty() ? "" : path.apply(item),
                        item.sourcePath,
                        rewrite(item.children, path, content)))
                .toList();
    }
}
