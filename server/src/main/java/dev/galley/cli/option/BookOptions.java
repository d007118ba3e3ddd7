package dev.galley.cli.option;

import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.CodeRunner;
import dev.galley.serve.review.CheckoutBookFactory;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of every command that renders a book. */
public final class BookOptions {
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

    @Option(names = "--rerun", order = 49, description = "Run every code block, even if its saved output holds.")
    private boolean rerun;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** A page waits for its code. */
    public SiteBuilder open(Terminal terminal) throws UsageException {
        return open(terminal, CodeRunner.Mode.WAIT);
    }

    /** {@code mode} holds unless the user has turned running off. */
    public SiteBuilder open(Terminal terminal, CodeRunner.Mode mode) throws UsageException {
        Path root = existing(terminal, folder);
        if (Files.exists(root.resolve("SUMMARY.md"))
                && !Files.exists(root.resolve("book.toml"))
                && Files.exists(root.resolve("../book.toml"))) {
            terminal.err()
                    .println(
                            "galley: note: the book.toml above this folder is not read; to use it, run Galley on that folder");
        }
        try {
            return new SiteBuilder(ReadableRoots.around(root, extra(terminal)), options(terminal, mode, safe));
        } catch (IOException e) {
            throw new UsageException("cannot read " + terminal.show(root) + ": " + UnreadableFileException.reason(e));
        }
    }

    /** The book as a folder of a repository that others push to. It is safe unless the user has said otherwise. */
    public CheckoutBookFactory inRepository(Terminal terminal) throws UsageException {
        Path inside = folder.normalize();
        if (inside.isAbsolute() || inside.startsWith("..")) {
            throw new UsageException("with --git, DIR is a folder inside the repository, and " + folder + " is not");
        }
        boolean said = command.commandLine().getParseResult().hasMatchedOption("--safe")
                || terminal.environment().containsKey("GALLEY_SAFE");
        return new CheckoutBookFactory(inside, extra(terminal), options(terminal, CodeRunner.Mode.LIVE, safe || !said));
    }

    private SiteOptions options(Terminal terminal, CodeRunner.Mode mode, boolean distrust) {
        return new SiteOptions(
                noRun || distrust ? CodeRunner.Mode.SAVED : mode, rerun, distrust, terminal.environment());
    }

    private List<Path> extra(Terminal terminal) throws UsageException {
        List<Path> extra = new ArrayList<>();
        for (Path allowed : readable) {
            try {
                extra.add(existing(terminal, allowed).toRealPath());
            } catch (IOException e) {
                throw new UsageException("cannot read " + allowed + ": " + UnreadableFileException.reason(e));
            }
        }
        return extra;
    }

    private static Path existing(Terminal terminal, Path given) throws UsageException {
        Path folder = terminal.resolve(given);
        if (!Files.isDirectory(folder)) {
            throw new UsageException(given + (Files.exists(folder) ? " is not a folder" : ": no such folder"));
        }
        return folder;
    }
}
