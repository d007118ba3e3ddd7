package dev.galley.cli.command;

import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.PreviewServer;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.GitOptions;
import dev.galley.cli.option.ListenOptions;
import dev.galley.cli.option.WatcherOption;
import dev.galley.cli.terminal.BrowserOpener;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.StopSignal;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley serve}. */
@Command(
        name = "serve",
        description = "Serves the book, and updates open pages as its files change.",
        footer = {
            "%nEach option has a variable, such as GALLEY_BASE_PATH for --base-path.",
            "GALLEY_AUTH=user:password asks readers for that password.",
            "%nExample:%n  galley serve my-book --open%n%nExample, for a MkDocs site or a nimibook book:%n  galley serve mkdocs.yml%n  galley serve nimib.toml"
        })
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Mixin
    private ListenOptions listen = new ListenOptions();

    @Mixin
    private GitOptions git = new GitOptions();

    @Mixin
    private WatcherOption watching = new WatcherOption();

    @Option(
            names = {"-o", "--open"},
            order = 3,
            description = "Open the book in a browser.")
    private boolean open;

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        Galley galley = watching.applyTo(git.applyTo(listen.applyTo(book.galley(terminal), terminal)));
        // Only the first fetch of a repository takes so long that a signal has to break it off.
        try (StopSignal stop = new StopSignal();
                PreviewServer server = git.isGiven() ? stop.unlessStopped(galley::serve) : galley.serve()) {
            if (server != null) {
                terminal.info("Serving at " + server.uri());
                if (open) {
                    BrowserOpener.open(server.uri().toString(), terminal);
                }
                stop.await();
            }
        } catch (GalleyException e) {
            throw listen.explain(e, terminal);
        }
        return ExitCode.OK;
    }
}
