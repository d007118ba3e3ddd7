package dev.galley.cli;

import dev.galley.site.Press;
import dev.galley.site.SiteOptions;
import dev.galley.source.Bounds;
import dev.galley.source.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that renders a book. */
final class BookOptions {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The book's folder. Default: the current one.")
    private Path folder = Path.of("");

    @Option(names = "--no-run", order = 50, description = "Start none of the book's programs.")
    private boolean noRun;

    @Option(names = "--safe", order = 51, description = "As --no-run, and ignore the book's templates too.")
    private boolean safe;

    @Option(
            names = "--allow-read",
            order = 52,
            paramLabel = "DIR",
            description = "Let includes and links reach this folder too.")
    private List<Path> readable = new ArrayList<>();

    Press open(Terminal terminal) throws UsageException {
        Path root = existing(terminal, folder);
        List<Path> extra = new ArrayList<>();
        for (Path allowed : readable) {
            extra.add(existing(terminal, allowed));
        }
        try {
            return new Press(Bounds.around(root, extra), new SiteOptions(!noRun && !safe, safe));
        } catch (IOException e) {
            throw new UsageException("cannot read " + terminal.show(root) + ": " + UnreadableException.reason(e));
        }
    }

    private static Path existing(Terminal terminal, Path given) throws UsageException {
        Path folder = terminal.resolve(given);
        if (!Files.isDirectory(folder)) {
            throw new UsageException(given + (Files.exists(folder) ? " is not a folder" : ": no such folder"));
        }
        return folder;
    }
}
