package dev.galley.preprocess;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.PreprocessorSettings;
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

/** One pass of a book through its preprocessors. One that fails is an error, and the book goes on without it. */
public final class PreprocessorChain {
    private final Book book;
    private final TrackedReader reader;
    private final BookItemMapper contents;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Path> changed = new HashSet<>();
    private final Map<Path, ExpandedMarkdown> expansions = new HashMap<>();
    private List<BookItem> items;
    private Map<String, Path> files = Map.of();
    private Book listed;

    /**
     * What came back.
     *
     * @param book with the contents that came back, and with the preprocessors' problems
     * @param rewrites only of the chapters whose text a preprocessor has changed
     */
    public record Result(Book book, Map<Path, PreprocessedChapter> rewrites) {}

    private PreprocessorChain(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
        this.contents = new BookItemMapper(book, reader);
        this.items = contents.original();
        this.listed = book;
    }

    /** {@code launcher} is null if the book's programs may not be started. */
    public static Result run(Book book, @Nullable PreprocessorLauncher launcher, TrackedReader reader) {
        List<PreprocessorSettings.Step> steps = book.settings().preprocessing().steps();
        if (launcher == null || steps.isEmpty()) {
            List<Problem> skipped = steps.stream()
                    .filter(step -> !step.name().equals(PreprocessorSettings.LINKS))
                    .map(step -> step.location()
                            .warning("the preprocessor " + step.name() + " was not run")
                            .withHint("this command starts none of the book's programs")
                            .withKind(Problem.Kind.NOT_RUN))
                    .toList();
            return new Result(with(skipped, book), Map.of());
        }
        for (Path folder : book.settings().preprocessing().watched()) {
            FileWalk.all(folder, name -> true, reader).files().forEach(reader::stamp);
        }
        return new PreprocessorChain(book, reader).run(steps, launcher);
    }

    private Result run(List<PreprocessorSettings.Step> steps, PreprocessorLauncher launcher) {
        for (PreprocessorSettings.Step step : steps) {
            try {
                if (step.name().equals(PreprocessorSettings.LINKS)) {
                    expandDirectives();
                } else {
                    accept(step, launcher.run(step, book, items, reader, problems::add));
                }
            } catch (UnreadableFileException e) {
                problems.add(e.at(step.location(), "the preprocessor " + step.name() + " failed"));
            }
        }
        Map<Path, PreprocessedChapter> rewrites = new HashMap<>();
        for (BookItem chapter : BookItem.chapters(items)) {
            Path file = files.get(chapter.path());
            if (changed.contains(file) && !contents.isUnreadable(requireNonNull(file))) {
                ExpandedMarkdown expanded =
                        expansions.getOrDefault(file, ExpandedMarkdown.verbatim("", reader.location(file, 1)));
                String text = chapter.content().replace("\r\n", "\n");
                rewrites.putIfAbsent(file, new PreprocessedChapter(text, expanded.title(), expanded.problems()));
            }
        }
        return new Result(with(problems, listed), rewrites);
    }

    private static Book with(List<Problem> more, Book book) {
        List<Problem> all = Stream.concat(book.problems().stream(), more.stream())
                .distinct()
                .toList();
        return new Book(book.root(), book.settings(), book.layout(), book.contents(), book.urls(), all);
    }

    private Map<String, Path> filesOf(List<BookItem> all) throws UnreadableFileException {
        Map<String, Path> byPath = new HashMap<>();
        for (BookItem chapter : BookItem.chapters(all)) {
            byPath.put(chapter.path(), contents.file(chapter));
        }
        return byPath;
    }

    private void expandDirectives() throws UnreadableFileException {
        files = filesOf(items);
        items = BookItem.withContent(items, chapter -> {
            Path file = requireNonNull(files.get(chapter.path()));
            ExpandedMarkdown expanded = ExpandedMarkdown.of(chapter.content(), file, reader);
            expansions.put(file, expanded);
            return expanded.text();
        });
    }

    private void accept(PreprocessorSettings.Step step, List<BookItem> answer) throws UnreadableFileException {
        Map<String, Path> answered = filesOf(answer);
        listed = contents.book(answer, step.location());
        Map<String, String> before = new HashMap<>();
        BookItem.chapters(items).forEach(chapter -> before.put(chapter.path(), chapter.content()));
        BookItem.chapters(answer).stream()
                .filter(chapter -> !chapter.content().equals(before.get(chapter.path())))
                .forEach(chapter -> changed.add(answered.get(chapter.path())));
        items = answer;
        files = answered;
    }
}
