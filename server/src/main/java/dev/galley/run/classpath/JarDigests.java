package dev.galley.run.classpath;

import static java.util.Objects.requireNonNull;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Digests of what jars hold. They leave out times and notes on the build, so two builds of the same classes have the
 * same digest. A jar's index has a checksum of each file, so only the index is read, and again only when the jar has
 * been written. Thread-safe.
 */
final class JarDigests {
    private static final int CRC_DIGITS = 8;

    private final Map<Path, Jar> known = new ConcurrentHashMap<>();

    /**
     * @param content equals {@link #ofFolder} of the folder that was packed; empty if the jar cannot be read
     * @param version what {@link Package#getImplementationVersion} returns for its classes
     */
    record Jar(String stamp, String content, String version) {
        boolean isBroken() {
            return content.isEmpty();
        }
    }

    Jar of(ClasspathEntry jar) {
        String stamp = requireNonNull(jar.files().get(""));
        return requireNonNull(known.compute(
                jar.path(),
                (path, before) -> before != null && before.stamp().equals(stamp) ? before : read(path, stamp)));
    }

    private static Jar read(Path path, String stamp) {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Map<String, String> checksums = new HashMap<>();
            jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry ->
                            checksums.put(entry.getName(), HexFormat.of().toHexDigits((int) entry.getCrc())));
            Manifest manifest = jar.getManifest();
            String version =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Implementation-Version");
            return new Jar(stamp, digestOf(checksums), version == null ? "" : version);
        } catch (IOException | IllegalArgumentException e) {
            return new Jar(stamp, "", "");
        }
    }

    static String ofFolder(ClasspathEntry folder) {
        return digestOf(folder.files());
    }

    /** Each value starts with the file's CRC-32, as a {@link Fingerprint} does. */
    private static String digestOf(Map<String, String> checksums) {
        List<String> lines = new ArrayList<>();
        checksums.forEach((name, checksum) -> {
            if (!name.equals(JarFile.MANIFEST_NAME) && !name.startsWith("META-INF/maven/")) {
                lines.add(FileNames.nfc(name) + " " + checksum.substring(0, Math.min(CRC_DIGITS, checksum.length())));
            }
        });
        Collections.sort(lines);
        return Fingerprint.of(String.join("\n", lines));
    }
}
