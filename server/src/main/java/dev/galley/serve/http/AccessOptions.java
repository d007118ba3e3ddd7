package dev.galley.serve.http;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the server answers, and whom.
 *
 * @param allowedHosts the names under which readers reach it, besides localhost and IP addresses
 * @param credentials null to ask for none
 */
public record AccessOptions(
        BasePath base, Set<HostName> allowedHosts, @Nullable Credentials credentials) {}
