package dev.galley.cli.option;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The argument of the commands that need a book's settings and contents, and render nothing. */
public final class BookFolderArgument {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The book's folder. Default: the current one.")
    private Path given = Path.of("");

    /** A book, and the means to read more of it. */
    public record Loaded(Book book, TrackedReader reader) {
        /** The book's errors, but for a source folder that cannot be read, which these commands can do without. */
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

    /** As it was written; empty for the working folder. */
    public Path given() {
        return given;
    }

    public Loaded load(Terminal terminal) throws UsageException {
        if (!Files.exists(terminal.resolve(given))) {
            throw new UsageException(given + ": no such folder");
        }
        return loadOrEmpty(terminal);
    }

    /** A folder that does not exist is an empty book. */
    public Loaded loadOrEmpty(Terminal terminal) throws UsageException {
        Path folder = terminal.resolve(given);
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = FileNames.parent(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new UsageException(terminal.show(existing) + " is not a folder");
        }
        try {
            Path root = existing.toRealPath().resolve(existing.relativize(folder));
            ReadableRoots roots = existing.equals(folder)
                    ? ReadableRoots.around(root, List.of())
                    : new ReadableRoots(root, List.of(root));
            TrackedReader reader = new SourceTree(roots).newReader();
            return new Loaded(Book.load(reader, terminal.environment()), reader);
        } catch (IOException e) {
            throw new UsageException("cannot read " + terminal.show(folder) + ": " + UnreadableFileException.reason(e));
        }
    }
}
