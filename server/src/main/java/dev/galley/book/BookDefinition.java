package dev.galley.book;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownDialect;
import java.util.List;

/**
 * What a {@link BookFormat} has read from a book's folder.
 *
 * @param entries the top level of the contents. {@link Book} removes the excluded files, and assigns numbers and URLs.
 * @param problems what is wrong with the settings and contents. If any is an error, the other components are the best
 *     that could be made of the files.
 */
public record BookDefinition(
        Settings settings,
        BookLayout layout,
        List<ListedEntry> entries,
        UrlScheme.Factory urls,
        MarkdownDialect markdown,
        List<Problem> problems) {}
