package dev.galley.cli;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.source.Bounds;
import dev.galley.source.FileNames;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import dev.galley.source.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The argument of the commands that need a book's settings and contents, and render nothing. */
final class BookFolder {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The book's folder. Default: the current one.")
    private Path given = Path.of("");

    /** A book, and the means to read more of it. */
    record Loaded(Book book, Reads reads) {
        /** The book's errors, but for a source folder that cannot be read, which these commands can do without. */
        List<Problem> errors() {
            Settings.FileSetting src = book.settings().src();
            return book.problems().stream()
                    .filter(Problem::isError)
                    .filter(error -> src == null || !error.location().equals(src.location()))
                    .toList();
        }

        /** Those of {@link #errors} that leave a setting in doubt. */
        List<Problem> settingsErrors() {
            return errors().stream()
                    .filter(error -> !FileNames.isMarkdown(error.location().path()))
                    .toList();
        }
    }

    /** As it was written; empty for the working folder. */
    Path given() {
        return given;
    }

    Loaded load(Terminal terminal) throws UsageException {
        if (!Files.exists(terminal.resolve(given))) {
            throw new UsageException(given + ": no such folder");
        }
        return loadOrEmpty(terminal);
    }

    /** A folder that does not exist is an empty book. */
    Loaded loadOrEmpty(Terminal terminal) throws UsageException {
        Path folder = terminal.resolve(given);
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = FileNames.folder(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new UsageException(terminal.show(existing) + " is not a folder");
        }
        try {
            Path root = existing.toRealPath().resolve(existing.relativize(folder));
            Bounds bounds = existing.equals(folder) ? Bounds.around(root, List.of()) : new Bounds(root, List.of(root));
            Reads reads = new SourceTree(bounds).reads();
            return new Loaded(Book.load(reads, terminal.environment()), reads);
        } catch (IOException e) {
            throw new UsageException("cannot read " + terminal.show(folder) + ": " + UnreadableException.reason(e));
        }
    }
}
