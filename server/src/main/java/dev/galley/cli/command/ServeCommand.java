package dev.galley.cli.command;

import dev.galley.cli.Main;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.GitOptions;
import dev.galley.cli.option.ListenOptions;
import dev.galley.cli.option.WatcherOption;
import dev.galley.cli.terminal.BrowserOpener;
import dev.galley.cli.terminal.StopSignal;
import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.git.PrivateTempFolder;
import dev.galley.run.CodeRunner;
import dev.galley.serve.HttpServer;
import dev.galley.serve.branch.BranchRouter;
import dev.galley.serve.folder.WatchedBook;
import dev.galley.serve.http.ListeningPort;
import dev.galley.serve.http.ServeException;
import dev.galley.serve.http.ServerOptions;
import dev.galley.serve.review.CheckoutBookFactory;
import dev.galley.serve.route.BookRouter;
import dev.galley.site.SiteBuilder;
import java.io.IOException;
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
            "%nExample:%n  galley serve my-book --open"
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
    public Integer call() throws UsageException, ServeException, IOException {
        ServerOptions options = listen.server(terminal);
        try (StopSignal stop = new StopSignal()) {
            if (git.isGiven()) {
                CheckoutBookFactory bookFactory = book.inRepository(terminal);
                try (ListeningPort port = listen.open(terminal);
                        PrivateTempFolder scratch = PrivateTempFolder.create();
                        BranchRouter branches =
                                stop.unlessStopped(() -> git.open(scratch.path(), bookFactory, terminal))) {
                    if (branches != null) {
                        serve(branches, port, options, stop);
                    }
                }
            } else {
                try (SiteBuilder siteBuilder = book.open(terminal, CodeRunner.Mode.LIVE);
                        ListeningPort port = listen.open(terminal);
                        WatchedBook live = new WatchedBook(siteBuilder, watching.mode(), terminal)) {
                    serve(live, port, options, stop);
                }
            }
        }
        return Main.DONE;
    }

    @SuppressWarnings("try") // The server works by being open.
    private void serve(BookRouter router, ListeningPort port, ServerOptions options, StopSignal stop)
            throws ServeException {
        try (HttpServer server = new HttpServer(port, options, router, terminal)) {
            router.start();
            if (options.credentials() == null && !port.address().isLoopbackAddress()) {
                terminal.err()
                        .println("galley: warning: anyone who can reach this port can read the book"
                                + " (set GALLEY_AUTH=user:password to ask for a password)");
            }
            String url = port.origin() + options.base().encoded();
            terminal.info("Serving at " + url);
            if (open) {
                BrowserOpener.open(url, terminal);
            }
            stop.await();
        }
    }
}
