package dev.galley.preprocess;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.PreprocessedChapter;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One pass of a book through its preprocessors. A preprocessor that fails is reported as an error, and the pass
 * continues without its changes.
 */
final class PreprocessorChain {
    private final TrackedReader reader;
    private final BookItemMapper mapper;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Path> changedFiles = new HashSet<>();
    private final Map<Path, ExpandedMarkdown> expansions = new LinkedHashMap<>();
    private List<BookItem> items;
    private Map<String, Path> filesByPath = Map.of();
    private Book currentBook;

    /** Gives the items that one preprocessor's program makes of {@code items}, and adds to the pass's problems. */
    @FunctionalInterface
    interface Programs {
        List<BookItem> apply(Step step, List<BookItem> items, List<Problem> problems) throws UnreadableFileException;
    }

    private PreprocessorChain(Book book, TrackedReader reader) {
        this.reader = reader;
        this.mapper = new BookItemMapper(book, reader);
        this.items = mapper.originalItems();
        this.currentBook = book;
    }

    /** Takes the book through {@code steps}, and returns the finished pass. */
    static PreprocessorChain run(Book book, List<Step> steps, Programs programs, TrackedReader reader) {
        PreprocessorChain chain = new PreprocessorChain(book, reader);
        steps.forEach(step -> chain.run(step, programs));
        return chain;
    }

    private void run(Step step, Programs programs) {
        try {
            switch (step.role()) {
                case LINKS -> expandDirectives();
                case INDEX -> setItems(mapper.withIndexPaths(items));
                default -> applyResponse(step, programs.apply(step, items, problems));
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(step.location(), "the preprocessor " + step.name() + " failed"));
        }
    }

    List<BookItem> items() {
        return items;
    }

    /** The problems of the steps, and those of the chapters, which in a site the pages report. */
    List<Problem> allProblems() {
        List<Problem> all = new ArrayList<>(mapper.readErrors());
        all.addAll(problems);
        expansions.values().forEach(expanded -> all.addAll(expanded.problems()));
        return all.stream().distinct().toList();
    }

    PreprocessedBook toPreprocessedBook() {
        Map<Path, PreprocessedChapter> changedChapters = new HashMap<>();
        for (BookItem chapter : BookItem.chapters(items)) {
            Path file = filesByPath.get(chapter.path());
            if (changedFiles.contains(file) && !mapper.isUnreadable(requireNonNull(file))) {
                ExpandedMarkdown expanded =
                        expansions.getOrDefault(file, ExpandedMarkdown.verbatim("", reader.location(file, 1)));
                String text = chapter.content().replace("\r\n", "\n");
                changedChapters.putIfAbsent(file, new PreprocessedChapter(text, expanded.title(), expanded.problems()));
            }
        }
        return PreprocessedBook.of(currentBook, problems, changedChapters);
    }

    private void setItems(List<BookItem> next) throws UnreadableFileException {
        Map<String, Path> byPath = new HashMap<>();
        for (BookItem chapter : BookItem.chapters(next)) {
            byPath.put(chapter.path(), mapper.fileOf(chapter));
        }
        filesByPath = byPath;
        items = next;
    }

    private void expandDirectives() throws UnreadableFileException {
        setItems(items);
        items = BookItem.withContent(items, chapter -> {
            Path file = requireNonNull(filesByPath.get(chapter.path()));
            ExpandedMarkdown expanded = ExpandedMarkdown.of(chapter.content(), file, reader);
            expansions.put(file, expanded);
            return expanded.text();
        });
    }

    private void applyResponse(Step step, List<BookItem> response) throws UnreadableFileException {
        Map<String, String> textBefore = new HashMap<>();
        BookItem.chapters(items).forEach(chapter -> textBefore.put(chapter.path(), chapter.content()));
        Book responseBook = mapper.toBook(response, step.location());
        setItems(response);
        currentBook = responseBook;
        BookItem.chapters(response).stream()
                .filter(chapter -> !chapter.content().equals(textBefore.get(chapter.path())))
                .forEach(chapter -> changedFiles.add(filesByPath.get(chapter.path())));
    }
}
