package dev.galley.serve.http;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The server's base path, and which requests it accepts.
 *
 * @param allowedHosts the names under which readers reach the server, besides localhost and IP addresses
 * @param credentials null if no password is required
 */
public record AccessOptions(
        BasePath base, Set<HostName> allowedHosts, @Nullable Credentials credentials) {}
