package dev.galley.serve;

import dev.galley.serve.http.AccessOptions;
import dev.galley.watch.detect.WatchMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a book is served.
 *
 * @param port null for 3000 or the next free port, and 0 for any
 * @param gitUrl the repository whose branches are served; null to serve a folder
 */
public record ServeOptions(
        String hostname,
        @Nullable Integer port,
        AccessOptions access,
        WatchMode watchMode,
        @Nullable String gitUrl,
        Duration fetchInterval) {
    /** Returns {@code interval}, and throws {@link IllegalArgumentException} if it is shorter than a millisecond. */
    public static Duration checkedInterval(Duration interval) {
        if (interval.toMillis() < 1) {
            throw new IllegalArgumentException("the interval must be positive");
        }
        return interval;
    }
}
