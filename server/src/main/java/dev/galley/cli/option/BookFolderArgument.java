package dev.galley.cli.option;

import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.LoadedBook;
import dev.galley.source.BookFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The argument of the commands that need a book's settings and contents, and render nothing. */
public final class BookFolderArgument {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The book's folder. Default: the current one.")
    private Path given = Path.of("");

    /** The folder as it was written; empty for the working folder. */
    public Path given() {
        return given;
    }

    public LoadedBook load(Terminal terminal) throws UsageException {
        if (!Files.exists(terminal.resolve(given))) {
            throw new UsageException(given + ": no such folder");
        }
        return loadOrEmpty(terminal);
    }

    /** A folder that does not exist is an empty book. */
    public LoadedBook loadOrEmpty(Terminal terminal) throws UsageException {
        BookFolder folder = new BookFolder(terminal.workingFolder(), given, List.of());
        return LoadedBook.load(folder.rootsAllowingMissing(), terminal.environment());
    }
}
