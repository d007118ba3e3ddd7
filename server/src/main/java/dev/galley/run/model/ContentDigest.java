package dev.galley.run.model;

import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * Short names for content. Saved outputs are keyed on these, so they must not change between releases. They are
 * checksums, because a page's text waits while its inputs and jars are read.
 */
final class ContentDigest {
    /** Of a file's bytes; empty if it cannot be read. */
    static final FileQuery<String> OF_FILE = new FileQuery<>("run digest", ContentDigest::ofFile);

    private ContentDigest() {}

    /** Of values that {@link Json} can write. */
    static String ofAll(Object... parts) {
        return Fingerprint.of(Json.write(List.of(parts)));
    }

    private static String ofFile(FileStatus probe) {
        try {
            return probe.isFile() ? Fingerprint.of(Files.newInputStream(probe.real())) : "";
        } catch (IOException e) {
            return "";
        }
    }
}
