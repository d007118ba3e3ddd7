package dev.galley.serve.http;

import dev.galley.book.Urls;
import java.util.Arrays;
import java.util.Optional;

/**
 * The path below which the site is served.
 *
 * @param path not percent-encoded, with a slash at either end
 */
public record BasePath(String path) {
    public static final BasePath ROOT = new BasePath("/");

    /**
     * Takes {@code docs}, {@code /docs} and {@code /docs/} alike.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static BasePath parse(String text) {
        String inner = Urls.decode(text).replaceAll("^/|/$", "");
        if (inner.isEmpty()) {
            return ROOT;
        }
        if (Arrays.stream(inner.split("/", -1)).anyMatch(part -> part.matches("(?s)\\.{0,2}|.*[?#\\\\\\p{Cc}].*"))) {
            throw new IllegalArgumentException("'" + text + "' is not a plain path, such as /docs/");
        }
        return new BasePath("/" + inner + "/");
    }

    public String encoded() {
        return Urls.encode(path);
    }

    /** The part of a decoded request path that follows this base path; empty if the request is outside it. */
    public Optional<String> relativize(String requested) {
        return requested.startsWith(path) ? Optional.of(requested.substring(path.length())) : Optional.empty();
    }
}
