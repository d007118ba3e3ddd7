package dev.galley.cli.command;

import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.nimibook.BookImport;
import dev.galley.source.ReadableRoots;
import dev.galley.support.Plural;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galley import}. */
@Command(
        name = "import",
        description = "Converts a nimibook book into a Galley book. It needs no Nim.",
        footer = "%nExample:%n  galley import my-nimibook my-book")
public final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "SRC", description = "The folder with nimib.toml. It is only read.")
    private Path source = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "DEST",
            description = "Where to write the new book, outside SRC. No file in it is overwritten.")
    private Path destination = Path.of("");

    @Option(names = "--allow-read", paramLabel = "DIR", description = "Let pages and links reach this folder too.")
    private List<Path> allowRead = new ArrayList<>();

    public ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        Path folder = terminal.resolve(destination);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException(destination + " is not a folder");
        }
        BookImport conversion = convert(folder);
        conversion.problems().forEach(terminal::problem);
        long errors = conversion.problems().stream().filter(Problem::isError).count();
        if (!conversion.written()) {
            terminal.info("Nothing was imported: the book has " + Plural.of(errors, "error") + ".");
            return ExitCode.BOOK_HAS_ERRORS;
        }
        long warnings = conversion.problems().stream()
                        .filter(problem -> !problem.isNote())
                        .count()
                - errors;
        terminal.info("Imported " + Plural.of(conversion.pages(), "page") + " and "
                + Plural.of(conversion.assets(), "other file")
                + " to " + terminal.displayPath(folder) + ", with " + Plural.of(errors, "error") + " and "
                + Plural.of(warnings, "warning") + ".");
        if (conversion.programs() > 0) {
            terminal.info("The new book needs Nim for the " + Plural.of(conversion.programs(), "page")
                    + " that stayed .nim.");
        }
        return errors > 0 ? ExitCode.BOOK_HAS_ERRORS : ExitCode.OK;
    }

    private BookImport convert(Path folder) throws UsageException {
        for (Path given : Stream.concat(Stream.of(source), allowRead.stream()).toList()) {
            if (!Files.isDirectory(terminal.resolve(given))) {
                throw new UsageException(given + ": no such folder");
            }
        }
        try {
            List<Path> extra = allowRead.stream().map(terminal::resolve).toList();
            return BookImport.run(ReadableRoots.around(terminal.resolve(source), extra), folder);
        } catch (IOException e) {
            throw new UsageException("cannot read " + source, e);
        }
    }
}
