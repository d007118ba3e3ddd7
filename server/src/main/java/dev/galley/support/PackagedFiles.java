package dev.galley.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files that come with Galley: its templates, scripts and styles. */
public final class PackagedFiles {
    private PackagedFiles() {}

    public static Optional<byte[]> find(String name) {
        try (InputStream in = PackagedFiles.class.getResourceAsStream("/galley/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a file that must be in the jar. */
    public static byte[] bytes(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("galley/" + name + " is missing from the jar"));
    }

    public static String text(String name) {
        return new String(bytes(name), UTF_8);
    }
}
