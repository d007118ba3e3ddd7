package dev.galley.book;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.run.program.TocEntry;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BookFormat} has read from a book's folder.
 *
 * @param entries the top level of the contents. {@link Book} removes the excluded files, and assigns numbers and URLs.
 * @param problems what is wrong with the settings and contents. If any is an error, the other components are the best
 *     that could be made of the files.
 * @param contentsProgram null unless the contents are known only once a program has run
 */
public record BookDefinition(
        Settings settings,
        BookLayout layout,
        List<ListedEntry> entries,
        UrlScheme.Factory urls,
        MarkdownDialect markdown,
        List<Problem> problems,
        @Nullable ContentsProgram contentsProgram) {
    /**
     * A Nim program that computes the contents. The load phase runs it with {@link Settings#nim}.
     *
     * @param location the first statement that only Nim can evaluate
     * @param define makes the book's definition, settings included, from the entries that the program has emitted
     */
    public record ContentsProgram(
            Path file, Location location, BiFunction<List<TocEntry>, TrackedReader, BookDefinition> define) {}

    /** A book whose contents need no program. */
    public BookDefinition(
            Settings settings,
            BookLayout layout,
            List<ListedEntry> entries,
            UrlScheme.Factory urls,
            MarkdownDialect markdown,
            List<Problem> problems) {
        this(settings, layout, entries, urls, markdown, problems, null);
    }
}
