package dev.galley.cli;

import dev.galley.git.ScratchFolder;
import dev.galley.run.Runner;
import dev.galley.serve.Branches;
import dev.galley.serve.Copies;
import dev.galley.serve.LiveBook;
import dev.galley.serve.Port;
import dev.galley.serve.ServeException;
import dev.galley.serve.Server;
import dev.galley.serve.ServerOptions;
import dev.galley.serve.Shelf;
import dev.galley.site.Press;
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
final class ServeCommand implements Callable<Integer> {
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

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ServeException, IOException {
        ServerOptions options = listen.server(terminal);
        try (StopSignal stop = new StopSignal()) {
            if (git.isGiven()) {
                Copies copies = book.inRepository(terminal);
                try (Port port = listen.open(terminal);
                        ScratchFolder scratch = ScratchFolder.create();
                        Branches branches = stop.unlessStopped(() -> git.open(scratch.path(), copies, terminal))) {
                    if (branches != null) {
                        serve(branches, port, options, stop);
                    }
                }
            } else {
                try (Press press = book.open(terminal, Runner.Mode.LIVE);
                        Port port = listen.open(terminal);
                        LiveBook live = new LiveBook(press, watching.mode(), terminal)) {
                    serve(live, port, options, stop);
                }
            }
        }
        return Main.DONE;
    }

    @SuppressWarnings("try") // The server works by being open.
    private void serve(Shelf shelf, Port port, ServerOptions options, StopSignal stop) throws ServeException {
        try (Server server = new Server(port, options, shelf, terminal)) {
            shelf.start();
            if (options.credentials() == null && !port.address().isLoopbackAddress()) {
                terminal.err()
                        .println("galley: warning: anyone who can reach this port can read the book"
                                + " (set GALLEY_AUTH=user:password to ask for a password)");
            }
            String url = port.origin() + options.base().encoded();
            terminal.say("Serving at " + url);
            if (open) {
                Browser.open(url, terminal);
            }
            stop.await();
        }
    }
}
