package dev.galley.preprocess;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.PreprocessedChapter;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a book through its preprocessors. A preprocessor that fails is reported as an error, and the pass
 * continues without its changes.
 */
public final class PreprocessorChain {
    private final Book book;
    private final TrackedReader reader;
    private final BookItemMapper mapper;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Path> changedFiles = new HashSet<>();
    private final Map<Path, ExpandedMarkdown> expansions = new HashMap<>();
    private List<BookItem> items;
    private Map<String, Path> filesByPath = Map.of();
    private Book currentBook;

    /**
     * The result of a pass.
     *
     * @param book the book with the table of contents that the preprocessors returned, and with their problems
     * @param changedChapters the text of each chapter that a preprocessor has changed, by file
     */
    public record PreprocessedBook(Book book, Map<Path, PreprocessedChapter> changedChapters) {}

    private PreprocessorChain(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
        this.mapper = new BookItemMapper(book, reader);
        this.items = mapper.originalItems();
        this.currentBook = book;
    }

    /**
     * Runs the book's preprocessors in order.
     *
     * @param launcher null if the book's programs may not be started; each preprocessor then gets a warning
     */
    public static PreprocessedBook run(Book book, @Nullable PreprocessorLauncher launcher, TrackedReader reader) {
        List<PreprocessorSettings.Step> steps = book.settings().preprocessing().steps();
        if (launcher == null || steps.isEmpty()) {
            List<Problem> skipped = steps.stream()
                    .filter(step -> !step.name().equals(PreprocessorSettings.LINKS))
                    .map(step -> step.location()
                            .warning("the preprocessor " + step.name() + " was not run")
                            .withHint("this command starts none of the book's programs")
                            .withKind(Problem.Kind.NOT_RUN))
                    .toList();
            return new PreprocessedBook(withProblems(skipped, book), Map.of());
        }
        for (Path folder : book.settings().preprocessing().watched()) {
            FileWalk.all(folder, name -> true, reader).files().forEach(reader::stamp);
        }
        return new PreprocessorChain(book, reader).run(steps, launcher);
    }

    private PreprocessedBook run(List<PreprocessorSettings.Step> steps, PreprocessorLauncher launcher) {
        for (PreprocessorSettings.Step step : steps) {
            try {
                if (step.name().equals(PreprocessorSettings.LINKS)) {
                    expandDirectives();
                } else {
                    applyResponse(step, launcher.run(step, book, items, reader, problems::add));
                }
            } catch (UnreadableFileException e) {
                problems.add(e.at(step.location(), "the preprocessor " + step.name() + " failed"));
            }
        }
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
        return new PreprocessedBook(withProblems(problems, currentBook), changedChapters);
    }

    private static Book withProblems(List<Problem> additional, Book book) {
        List<Problem> all = Stream.concat(book.problems().stream(), additional.stream())
                .distinct()
                .toList();
        return book.withProblems(all);
    }

    private Map<String, Path> filesOf(List<BookItem> all) throws UnreadableFileException {
        Map<String, Path> byPath = new HashMap<>();
        for (BookItem chapter : BookItem.chapters(all)) {
            byPath.put(chapter.path(), mapper.fileOf(chapter));
        }
        return byPath;
    }

    private void expandDirectives() throws UnreadableFileException {
        filesByPath = filesOf(items);
        items = BookItem.withContent(items, chapter -> {
            Path file = requireNonNull(filesByPath.get(chapter.path()));
            ExpandedMarkdown expanded = ExpandedMarkdown.of(chapter.content(), file, reader);
            expansions.put(file, expanded);
            return expanded.text();
        });
    }

    private void applyResponse(PreprocessorSettings.Step step, List<BookItem> response) throws UnreadableFileException {
        Map<String, Path> responseFiles = filesOf(response);
        currentBook = mapper.toBook(response, step.location());
        Map<String, String> textBefore = new HashMap<>();
        BookItem.chapters(items).forEach(chapter -> textBefore.put(chapter.path(), chapter.content()));
        BookItem.chapters(response).stream()
                .filter(chapter -> !chapter.content().equals(textBefore.get(chapter.path())))
                .forEach(chapter -> changedFiles.add(responseFiles.get(chapter.path())));
        items = response;
        filesByPath = responseFiles;
    }
}
