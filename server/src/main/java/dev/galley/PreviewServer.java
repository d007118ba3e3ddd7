package dev.galley;

import dev.galley.serve.RunningServer;
import java.net.URI;

/** A live preview that {@link Galley#serve} has started. It keeps the JVM running until it is closed. */
public final class PreviewServer implements AutoCloseable {
    private final RunningServer server;

    PreviewServer(RunningServer server) {
        this.server = server;
    }

    /** The address of the book's home page for a browser on this machine, with a final slash. */
    public URI uri() {
        return URI.create(server.url());
    }

    /** Frees the port, stops watching and ends the book's programs. A second call does nothing. */
    @Override
    public void close() {
        server.close();
    }
}
