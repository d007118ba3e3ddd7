package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.include.PreprocessedChapter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A book as its preprocessors leave it.
 *
 * @param book the book with the table of contents that the preprocessors returned, and with their problems
 * @param changedChapters the text of each chapter that a preprocessor has changed, by file
 */
public record PreprocessedBook(Book book, Map<Path, PreprocessedChapter> changedChapters) {
    static PreprocessedBook of(Book book, List<Problem> problems, Map<Path, PreprocessedChapter> changedChapters) {
        List<Problem> all = Stream.concat(book.problems().stream(), problems.stream())
                .distinct()
                .toList();
        return new PreprocessedBook(book.withProblems(all), changedChapters);
    }
}
