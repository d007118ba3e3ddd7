package dev.galley.serve.http;

import io.javalin.http.Context;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides which requests are answered, for HTTP and WebSocket alike. Checking {@code Host} stops DNS rebinding, in
 * which another site points its own name at this machine. Checking {@code Origin} stops scripts on other sites.
 *
 * @param listenHost the name that the server was told to listen on
 */
public record AccessPolicy(HostName listenHost, AccessOptions options) {
    private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final Pattern PORT = Pattern.compile(":(\\d*)$");
    private static final Pattern ORIGIN = Pattern.compile("(?i)http(s?)://([^/]+)");

    /** @param port empty if it was left out */
    private record Authority(HostName host, String port) {
        static Authority parse(String text) {
            Matcher port = PORT.matcher(text);
            return port.find()
                    ? new Authority(HostName.of(text.substring(0, port.start())), port.group(1))
                    : new Authority(HostName.of(text), "");
        }

        String portOr(String defaultPort) {
            return port.isEmpty() ? defaultPort : port;
        }
    }

    public void checkHostAndOrigin(Context request) throws HttpResponseException {
        Authority target = Authority.parse(Objects.requireNonNullElse(request.header("Host"), "localhost"));
        if (!isAllowedHost(target.host())) {
            throw new HttpResponseException(
                    403,
                    "This preview does not answer to that host name. Use its IP address, or start it with"
                            + " --allow-host NAME (or GALLEY_ALLOW_HOST).");
        }
        String origin = request.header("Origin");
        if (origin != null && !isAllowedOrigin(origin, target)) {
            throw new HttpResponseException(
                    403,
                    "This preview does not answer pages from other sites. Behind a proxy, pass the Host header on,"
                            + " or give the public name with --allow-host.");
        }
    }

    public void checkCredentials(Context request) throws HttpResponseException {
        Credentials credentials = options.credentials();
        if (credentials != null && !credentials.matches(request.header("Authorization"))) {
            throw new HttpResponseException(
                    401,
                    "This preview needs a user name and password.",
                    Map.of("WWW-Authenticate", "Basic realm=\"Galley\", charset=\"UTF-8\""));
        }
    }

    private boolean isAllowedHost(HostName host) {
        return host.name().equals("localhost")
                || host.name().endsWith(".localhost")
                || IP_ADDRESS.matcher(host.name()).matches()
                || host.equals(listenHost)
                || options.allowedHosts().contains(host);
    }

    private boolean isAllowedOrigin(String origin, Authority target) {
        Matcher parts = ORIGIN.matcher(origin);
        if (!parts.matches()) {
            return false;
        }
        Authority page = Authority.parse(parts.group(2));
        String defaultPort = parts.group(1).isEmpty() ? "80" : "443";
        boolean sameName = page.host().equals(target.host());
        if (sameName && page.portOr(defaultPort).equals(target.portOr(defaultPort))) {
            return true;
        }
        // A proxy may put the server's own address in Host, or leave out the port.
        return options.allowedHosts().contains(page.host())
                && (!sameName || target.port().isEmpty());
    }
}
