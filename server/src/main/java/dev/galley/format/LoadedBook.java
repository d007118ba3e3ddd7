package dev.galley.format;

import dev.galley.book.Book;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A book for the commands that render nothing, with a reader for any other files of the book that they need. */
public record LoadedBook(Book book, TrackedReader reader) {
    public static LoadedBook load(ReadableRoots roots, Map<String, String> environment) {
        TrackedReader reader = new SourceTree(roots).newReader();
        return new LoadedBook(Book.load(BookFormats.ALL, reader, environment), reader);
    }

    /**
     * The book's errors. An unreadable source folder is left out, because these commands can do without that folder.
     */
    public List<Problem> errors() {
        Settings.FileSetting src = book.settings().src();
        return book.problems().stream()
                .filter(Problem::isError)
                .filter(error -> src == null || !error.location().equals(src.location()))
                .toList();
    }

    /** The {@link #errors} in the settings, as opposed to those in the contents or in a chapter. */
    public List<Problem> settingsErrors() {
        Path contents = book.layout().contentsFile();
        return errors().stream()
                .filter(error -> contents == null
                        || !error.location().path().equals(reader.roots().name(contents)))
                .filter(error -> !FileNames.isMarkdown(error.location().path()))
                .toList();
    }
}
