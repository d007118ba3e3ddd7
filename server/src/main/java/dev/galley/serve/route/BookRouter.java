package dev.galley.serve.route;

import dev.galley.diagnostic.UsageException;
import dev.galley.serve.http.HttpResponseException;
import io.javalin.http.Context;
import java.io.IOException;

/**
 * Maps the path of a request to the book that answers it. A path here is below the base path, decoded, and without a
 * first slash.
 */
public interface BookRouter extends AutoCloseable {
    /** A book, and the path within that book. */
    record Route(ServedBook book, String path) {}

    /** Waits until requests can be answered, and starts rendering the pages that nobody has asked for. */
    void start() throws UsageException;

    Route route(String path) throws HttpResponseException;

    /** Answers a request that belongs to no single book, such as the list of branches, or else returns false. */
    default boolean answer(Context request, String path) throws IOException, HttpResponseException {
        return false;
    }

    @Override
    void close();
}
