package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a preprocessor changed, and the inputs that it had.
 *
 * @param declined whether the preprocessor said that it does not support HTML
 * @param texts the text of each chapter that it changed or made, by path
 * @param outline the table of contents that it returned, without text; null if it left the contents alone
 */
record SavedResults(
        PreprocessorInputs inputs,
        boolean declined,
        Map<String, String> texts,
        @Nullable List<BookItem> outline) {
    private static final int MAX_NAMED_CHANGES = 3;

    /**
     * The book as saved results give it.
     *
     * @param fault a clause that says why the items may differ from those of a run; empty if the results are current
     */
    record Replay(List<BookItem> items, String fault) {}

    static SavedResults of(PreprocessorInputs inputs, List<BookItem> sent, List<BookItem> returned) {
        Map<String, String> before = textsByPath(sent);
        Map<String, String> texts = textsByPath(returned);
        texts.entrySet().removeIf(text -> text.getValue().equals(before.get(text.getKey())));
        List<BookItem> outline = BookItem.outline(returned);
        return new SavedResults(inputs, false, texts, outline.equals(BookItem.outline(sent)) ? null : outline);
    }

    /** The results of a preprocessor that does not support HTML, which no edit to a chapter makes outdated. */
    static SavedResults ofDeclined(PreprocessorInputs inputs) {
        return new SavedResults(
                new PreprocessorInputs(inputs.table(), inputs.files(), "", "", Map.of()), true, Map.of(), null);
    }

    private static Map<String, String> textsByPath(List<BookItem> items) {
        Map<String, String> texts = new HashMap<>();
        BookItem.chapters(items).forEach(chapter -> texts.putIfAbsent(chapter.path(), chapter.content()));
        return texts;
    }

    /**
     * Applies the results to {@code items}, as far as they hide no edit. An edited chapter keeps its own text, and
     * edited contents their own entries. After a change to the preprocessor or to its files, nothing is applied.
     */
    Replay replay(List<BookItem> items, PreprocessorInputs current, Book book) {
        List<String> changes = new ArrayList<>(changedFiles(current));
        if (!current.table().equals(inputs.table())) {
            changes.add("its settings");
        }
        if (!changes.isEmpty() || declined) {
            return new Replay(items, fault(changes, "they are not shown"));
        }
        String src = FileNames.relative(book.root(), book.layout().src());
        Map<String, String> editedBySource = new HashMap<>();
        Set<String> edited = new HashSet<>();
        for (BookItem chapter : BookItem.chapters(items)) {
            if (!Objects.equals(
                    current.chapters().get(chapter.path()), inputs.chapters().get(chapter.path()))) {
                edited.add(chapter.path());
                editedBySource.put(chapter.sourcePath(), chapter.content());
                String source = chapter.sourcePath().isEmpty() ? chapter.path() : chapter.sourcePath();
                changes.add(src.isEmpty() ? source : src + "/" + source);
            }
        }
        editedBySource.remove("");
        boolean sameContents = current.contents().equals(inputs.contents());
        if (!sameContents) {
            changes.add("the table of contents");
        }
        if (!current.settings().equals(inputs.settings())) {
            changes.add("the book's settings");
        }
        Map<String, String> own = textsByPath(items);
        List<BookItem> entries = outline == null ? items : sameContents ? outline : without(dropped(outline), items);
        List<BookItem> replayed = BookItem.withContent(entries, chapter -> {
            String unprocessed = own.getOrDefault(chapter.path(), "");
            String saved =
                    edited.contains(chapter.path()) ? unprocessed : texts.getOrDefault(chapter.path(), unprocessed);
            // A chapter that the preprocessor has moved is known only by its source.
            return own.containsKey(chapter.path()) ? saved : editedBySource.getOrDefault(chapter.sourcePath(), saved);
        });
        return new Replay(replayed, fault(changes, "they are shown only for what is unchanged"));
    }

    private static String fault(List<String> changes, String consequence) {
        return changes.isEmpty()
                ? ""
                : "its saved results are outdated by a change to " + Plural.listNames(changes, MAX_NAMED_CHANGES)
                        + ", so " + consequence;
    }

    /**
     * A file that this copy of the book lacks is no change, because a clone or a container is often without the program
     * itself, its {@code node_modules} or anything outside the book's folder.
     */
    private List<String> changedFiles(PreprocessorInputs current) {
        return current.files().entrySet().stream()
                .filter(file -> !file.getValue().equals(inputs.files().get(file.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Matches the chapters that the preprocessor dropped, which an edit to the contents must not publish. */
    private Predicate<BookItem> dropped(List<BookItem> returned) {
        Set<String> kept = BookItem.chapters(returned).stream()
                .flatMap(chapter -> Stream.of(chapter.path(), chapter.sourcePath()))
                .collect(Collectors.toSet());
        return item -> inputs.chapters().containsKey(item.path())
                && !kept.contains(item.path())
                && !kept.contains(item.sourcePath());
    }

    /** The entries below an unwanted entry take its place. */
    private static List<BookItem> without(Predicate<BookItem> unwanted, List<BookItem> items) {
        return items.stream()
                .flatMap(item -> unwanted.test(item)
                        ? without(unwanted, item.children()).stream()
                        : Stream.of(item.withChildren(without(unwanted, item.children()))))
                .toList();
    }
}
