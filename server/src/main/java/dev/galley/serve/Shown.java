package dev.galley.serve;

import org.eclipse.jetty.websocket.api.Session;

/** One book as the routes see it: a folder, or a branch. */
interface Shown {
    /** The preview, which is kept until the lease is closed. */
    Lease lease() throws Refusal;

    /** Whether no change is on its way to the preview. */
    boolean isQuiet();

    void join(Tab tab) throws Refusal;

    void leave(Session session);

    record Lease(Preview preview, Runnable end) implements AutoCloseable {
        @Override
        public void close() {
            end.run();
        }
    }
}
