package dev.galley.serve.route;

import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.preview.Preview;
import dev.galley.serve.socket.ClientSession;
import org.eclipse.jetty.websocket.api.Session;

/** One book as the routes see it: a folder, or a branch. */
public interface ServedBook {
    /** The preview, which is kept until the lease is closed. */
    Lease lease() throws HttpResponseException;

    /** Whether no change is on its way to the preview. */
    boolean isIdle();

    void join(ClientSession client) throws HttpResponseException;

    void leave(Session session);

    record Lease(Preview preview, Runnable end) implements AutoCloseable {
        @Override
        public void close() {
            end.run();
        }
    }
}
