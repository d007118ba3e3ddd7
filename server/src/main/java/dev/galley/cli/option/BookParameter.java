package dev.galley.cli.option;

import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.BookArgument;
import dev.galley.format.LoadedBook;
import dev.galley.source.BookFolder;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The parameter that names the book. */
public final class BookParameter {
    @Parameters(
            arity = "0..1",
            paramLabel = "BOOK",
            description =
                    "The book's folder, or a settings file such as mkdocs.yml or nimib.toml, which chooses the format. Default: the current folder.")
    private Path given = Path.of("");

    /** The book as it was written; empty for the working folder. */
    public Path given() {
        return given;
    }

    /** The book's folder, as an absolute path. */
    public Path folder(Terminal terminal) {
        return terminal.resolve(argument(terminal, List.of()).folder());
    }

    public BookFolder locate(String command, Terminal terminal, List<Path> allowRead) throws UsageException {
        return argument(terminal, allowRead).locate(command, terminal::problem);
    }

    /** Loads the book for a command that renders nothing. */
    public LoadedBook load(String command, Terminal terminal) throws UsageException {
        return LoadedBook.load(locate(command, terminal, List.of()).roots(), terminal.environment());
    }

    /** As {@link #load}, for {@code init}: a folder that does not exist is an empty book. */
    public LoadedBook loadOrEmpty(Terminal terminal) throws UsageException {
        BookFolder folder = argument(terminal, List.of()).locateAllowingMissing("serve", terminal::problem);
        return LoadedBook.load(folder.rootsAllowingMissing(), terminal.environment());
    }

    private BookArgument argument(Terminal terminal, List<Path> allowRead) {
        return new BookArgument(terminal.workingFolder(), given, allowRead);
    }
}
