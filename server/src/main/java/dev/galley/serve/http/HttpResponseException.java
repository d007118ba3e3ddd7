package dev.galley.serve.http;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that gets a line of text in place of what it asked for. The message repeats nothing of the request. */
public final class HttpResponseException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final Map<String, String> headers;

    public HttpResponseException(int status, String message) {
        this(status, message, Map.of());
    }

    public HttpResponseException(int status, String message, Map<String, String> headers) {
        super(message, null, false, false);
        this.status = status;
        this.headers = headers;
    }

    /** A limit has been reached, for now. */
    public static HttpResponseException busy(String message) {
        return new HttpResponseException(503, message, Map.of("Retry-After", "5"));
    }

    /** Sends the client to {@code location}, which is encoded and has no host, so that it holds behind a proxy. */
    public static HttpResponseException elsewhere(String location, @Nullable String query) {
        return new HttpResponseException(
                302, "Moved.", Map.of("Location", query == null ? location : location + "?" + query));
    }

    public int status() {
        return status;
    }

    Map<String, String> headers() {
        return headers;
    }
}
