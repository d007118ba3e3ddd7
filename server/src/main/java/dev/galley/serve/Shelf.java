package dev.galley.serve;

import io.javalin.http.Context;
import java.io.IOException;

/** What a server serves. Paths are below the base path, decoded, and without a first slash. */
public abstract sealed class Shelf implements AutoCloseable permits LiveBook, Branches {
    /** A book, and the path within it. */
    record Place(Shown book, String path) {}

    /** Waits until requests can be answered, and starts rendering the pages that nobody has asked for. */
    public abstract void start() throws ServeException;

    abstract Place find(String path) throws Refusal;

    /** Answers a request that is for no one book, and returns whether it was one. */
    boolean answer(Context request, String path) throws IOException, Refusal {
        return false;
    }

    @Override
    public abstract void close();
}
