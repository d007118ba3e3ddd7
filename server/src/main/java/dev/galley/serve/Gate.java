package dev.galley.serve;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Keeps other websites away from the preview, on HTTP and on the socket alike. A site that points its own name at this
 * machine sends that name as {@code Host}; a script on any other site sends its {@code Origin}.
 *
 * @param names accepted as {@code Host} besides localhost and IP addresses, in lower case
 */
record Gate(Set<String> names) {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    void check(Context request) {
        String host =
                Objects.requireNonNullElse(request.header("Host"), "localhost").toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d*$", "");
        if (!name.equals("localhost")
                && !name.endsWith(".localhost")
                && !ADDRESS.matcher(name).matches()
                && !names.contains(name)) {
            throw new ForbiddenResponse(
                    "This preview does not answer to that host name. Use its IP address, or start it with --hostname NAME.");
        }
        String origin = request.header("Origin");
        if (origin != null
                && !origin.toLowerCase(Locale.ROOT)
                        .replaceFirst("^https?://", "")
                        .equals(host)) {
            throw new ForbiddenResponse("This preview does not answer pages from other sites.");
        }
    }
}
