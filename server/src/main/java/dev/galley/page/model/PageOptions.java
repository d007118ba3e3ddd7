package dev.galley.page.model;

import dev.galley.book.Book;
import dev.galley.book.settings.Labels;
import dev.galley.book.settings.RustSettings;
import dev.galley.book.settings.Settings;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.program.NimSettings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything outside a chapter's own files that its page depends on. Pages are rendered again only if this changes.
 *
 * @param templates the book's templates; null if only the built-in ones are used
 * @param settingsFile the name of the book's settings file, for hints
 */
public record PageOptions(
        @Nullable Path templates,
        SyntaxOptions syntax,
        MarkdownDialect dialect,
        Settings.Blocks blocks,
        Labels labels,
        List<LanguageSettings> languages,
        @Nullable NimSettings nim,
        RustSettings rust,
        String settingsFile) {
    /** The options for a book's pages. If {@code safe} is set, the book's templates are ignored. */
    public static PageOptions of(Book book, boolean safe) {
        Settings settings = book.settings();
        return new PageOptions(
                safe ? null : book.layout().templates(),
                settings.syntax(),
                book.markdown(),
                settings.blocks(),
                settings.labels(),
                settings.languages(),
                settings.nim(),
                settings.rust(),
                book.names().settingsFile());
    }
}
