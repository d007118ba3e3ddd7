package dev.galley.run;

import dev.galley.source.Aspect;
import dev.galley.source.Fingerprint;
import dev.galley.source.Json;
import dev.galley.source.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * Short names for content. Saved outputs are keyed on these, so they must not change between releases. They are
 * checksums, because a page's text waits while its inputs and jars are read.
 */
final class Digest {
    /** Of a file's bytes; empty if it cannot be read. */
    static final Aspect<String> OF_FILE = new Aspect<>("run digest", Digest::ofFile);

    private Digest() {}

    /** Of values that {@link Json} can write. */
    static String ofAll(Object... parts) {
        return Fingerprint.of(Json.write(List.of(parts)));
    }

    private static String ofFile(Probe probe) {
        try {
            return probe.isFile() ? Fingerprint.of(Files.newInputStream(probe.real())) : "";
        } catch (IOException e) {
            return "";
        }
    }
}
