package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.run.CodeRunner;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The arguments of every command that renders a book. */
public final class BookOptions {
    @Mixin
    private BookParameter book = new BookParameter();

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
        return book.folder(terminal);
    }

    /** The API's builder, with these options and the terminal's surroundings. */
    public Galley galley(Terminal terminal) {
        Galley galley = Galley.book(book.given())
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
                book.locate(command.name(), terminal, allowRead),
                SiteOptions.of(CodeRunner.Mode.WAIT, noRun, safe, rerun, terminal.environment()),
                terminal);
    }
}
