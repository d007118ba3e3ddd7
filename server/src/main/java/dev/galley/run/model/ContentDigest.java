package dev.galley.run.model;

import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * Digests of content. Saved outputs are keyed on them, so they must not change between releases. They are fast
 * checksums and not cryptographic hashes, because a page cannot be rendered until its inputs and jars have been read.
 */
public final class ContentDigest {
    /** The digest of a file's bytes, or empty if the file cannot be read. */
    public static final FileQuery<String> OF_FILE = new FileQuery<>("run digest", ContentDigest::ofFile);

    private ContentDigest() {}

    /**
     * The digest of the values as {@link Json}. Pass only strings, numbers, booleans, lists and maps: with a record or
     * an enum, renaming a Java identifier would make saved outputs outdated.
     */
    public static String ofAll(Object... parts) {
        return Fingerprint.of(Json.write(List.of(parts)));
    }

    private static String ofFile(FileStatus status) {
        try {
            return status.isFile() ? Fingerprint.of(Files.newInputStream(status.real())) : "";
        } catch (IOException e) {
            return "";
        }
    }
}
