package dev.galley.serve.route;

import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.preview.Preview;
import dev.galley.serve.socket.ClientSession;
import org.eclipse.jetty.websocket.api.Session;

/** One book as the routes see it: a folder, or a branch. */
public interface ServedBook {
    /** Returns the book's preview, which stays loaded until the lease is closed. */
    Lease lease() throws HttpResponseException;

    /** Whether the watcher or the fetcher has no change that it has yet to report to the preview. */
    boolean isIdle();

    void join(ClientSession client) throws HttpResponseException;

    void leave(Session session);

    record Lease(Preview preview, Runnable onClose) implements AutoCloseable {
        @Override
        public void close() {
            onClose.run();
        }
    }
}
