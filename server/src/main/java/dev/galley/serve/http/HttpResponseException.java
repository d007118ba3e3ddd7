package dev.galley.serve.http;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ends a request with a status and one line of text. The message never repeats any part of the request. */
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

    /** Tells the client to retry, because one of the server's limits has been reached. */
    public static HttpResponseException busy(String message) {
        return new HttpResponseException(503, message, Map.of("Retry-After", "5"));
    }

    /** Redirects to {@code location}, which is percent-encoded and has no host, so that it works behind a proxy. */
    public static HttpResponseException redirect(String location, @Nullable String query) {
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
