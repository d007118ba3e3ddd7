package dev.galley.serve.route;

import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.http.ServeException;
import io.javalin.http.Context;
import java.io.IOException;

/** What a server serves. Paths are below the base path, decoded, and without a first slash. */
public abstract class BookRouter implements AutoCloseable {
    /** A book, and the path within it. */
    public record Place(ServedBook book, String path) {}

    /** Waits until requests can be answered, and starts rendering the pages that nobody has asked for. */
    public abstract void start() throws ServeException;

    public abstract Place find(String path) throws HttpResponseException;

    /** Answers a request that is for no one book, and returns whether it was one. */
    public boolean answer(Context request, String path) throws IOException, HttpResponseException {
        return false;
    }

    @Override
    public abstract void close();
}
