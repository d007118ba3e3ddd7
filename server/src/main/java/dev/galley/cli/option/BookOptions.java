package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.run.CodeRunner;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.BookFolder;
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
    private List<Path> allowRead = new ArrayList<>();

    @Option(names = "--rerun", order = 49, description = "Run every code block, even if its saved output holds.")
    private boolean rerun;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    public Path folder(Terminal terminal) {
        return terminal.resolve(folder);
    }

    /** The API's builder, with these options and the terminal's surroundings. */
    public Galley galley(Terminal terminal) {
        Galley galley = Galley.book(folder)
                .workingDirectory(terminal.workingFolder())
                .environment(terminal.environment())
                .listener(terminal)
                .noRun(noRun)
                .rerun(rerun);
        allowRead.forEach(galley::allowRead);
        // The default of --safe depends on other options, so the value is passed on only if the user gave one.
        boolean safeIsGiven = command.commandLine().getParseResult().hasMatchedOption("--safe")
                || terminal.environment().containsKey("GALLEY_SAFE");
        return safeIsGiven ? galley.safe(safe) : galley;
    }

    /** Opens the book for a command that the API does not offer. A page waits for its code. */
    public SiteBuilder open(Terminal terminal) throws UsageException {
        return SiteBuilder.open(
                new BookFolder(terminal.workingFolder(), folder, allowRead),
                SiteOptions.of(CodeRunner.Mode.WAIT, noRun, safe, rerun, terminal.environment()),
                terminal);
    }
}
