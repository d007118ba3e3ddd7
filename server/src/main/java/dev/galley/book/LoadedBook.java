package dev.galley.book;

import dev.galley.diagnostic.Problem;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Map;

/** A book's settings and contents, and the reader that reads more of it, for the commands that render nothing. */
public record LoadedBook(Book book, TrackedReader reader) {
    public static LoadedBook load(ReadableRoots roots, Map<String, String> environment) {
        TrackedReader reader = new SourceTree(roots).newReader();
        return new LoadedBook(Book.load(reader, environment), reader);
    }

    /** The book's errors, except that its source folder cannot be read, because these commands can do without it. */
    public List<Problem> errors() {
        Settings.FileSetting src = book.settings().src();
        return book.problems().stream()
                .filter(Problem::isError)
                .filter(error -> src == null || !error.location().equals(src.location()))
                .toList();
    }

    /** Those of {@link #errors} that leave a setting in doubt. */
    public List<Problem> settingsErrors() {
        return errors().stream()
                .filter(error -> !FileNames.isMarkdown(error.location().path()))
                .toList();
    }
}
