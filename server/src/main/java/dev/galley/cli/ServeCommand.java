package dev.galley.cli;

import dev.galley.serve.LiveBook;
import dev.galley.serve.Port;
import dev.galley.serve.ServeException;
import dev.galley.serve.Server;
import dev.galley.site.Press;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley serve}. */
@Command(
        name = "serve",
        description = "Serves the book, and updates open pages as its files change.",
        footer = "%nExample:%n  galley serve my-book --open")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Option(
            names = {"-p", "--port"},
            order = 1,
            paramLabel = "PORT",
            description = "Default: 3000, or the next free port. 0 takes any.")
    private @Nullable Integer port;

    @Option(
            names = {"-n", "--hostname"},
            order = 2,
            paramLabel = "HOST",
            description = "The address to listen on. Default: 127.0.0.1.")
    private String hostname = "127.0.0.1";

    @Option(
            names = {"-o", "--open"},
            order = 3,
            description = "Open the book in a browser.")
    private boolean open;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    @SuppressWarnings("try") // The server works by being open.
    public Integer call() throws UsageException, ServeException, IOException {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new UsageException("--port must be from 0 to " + LAST_PORT + ", not " + port);
        }
        Press press = book.open(terminal);
        try (Port listening = Port.open(hostname, port);
                LiveBook live = new LiveBook(press, terminal);
                Server server = new Server(listening, live, terminal)) {
            String url = listening.origin() + "/";
            terminal.say("Serving at " + url);
            live.renderAll();
            if (open) {
                Browser.open(url, terminal);
            }
            awaitInterrupt();
        }
        return Main.DONE;
    }

    private static void awaitInterrupt() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            // The request to stop. It is not set again, because closing the server has to wait for its threads.
        }
    }
}
