package dev.galley.cli.option;

import dev.galley.book.Book;
import dev.galley.cli.terminal.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --dest-dir}, for the commands that write, check or clean an export. */
public final class DestinationOption {
    @Option(
            names = {"-d", "--dest-dir"},
            order = 1,
            paramLabel = "OUT",
            description = "The export's folder. Default: build.build-dir, else book/ in the book's folder.")
    private @Nullable Path folder;

    public Path of(Book book, Terminal terminal) {
        return folder == null ? book.settings().buildDir() : terminal.resolve(folder);
    }
}
