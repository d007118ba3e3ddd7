package dev.galley.scaffold;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The fingerprint that each template had when Galley copied it into a book, which shows whether the user has edited the
 * copy. The fingerprints are stored in the templates folder, so that they are committed and moved with the copies.
 */
final class TemplateFingerprints {
    private static final String FILE_NAME = ".galley-templates.json";
    private static final long FORMAT_VERSION = 1;

    private final Path file;
    private final SortedMap<String, String> fingerprints = new TreeMap<>();
    private boolean changed;

    /** The content of the file. The names and the order of the components are a released format. */
    private record StoredJson(long format, SortedMap<String, String> templates) {}

    private TemplateFingerprints(Path file) {
        this.file = file;
    }

    /** A missing or damaged file gives no fingerprints, so every outdated copy counts as edited and is kept. */
    static TemplateFingerprints read(Path folder, TrackedReader reader) throws ScaffoldException {
        TemplateFingerprints stored = new TemplateFingerprints(folder.resolve(FILE_NAME));
        Map<?, ?> fields;
        try {
            fields = Json.read(reader.text(stored.file)) instanceof Map<?, ?> object ? object : Map.of();
        } catch (UnreadableFileException | IOException e) {
            return stored;
        }
        if (fields.get("format") instanceof Long format && format > FORMAT_VERSION) {
            throw new ScaffoldException(FileNames.relative(reader.root(), stored.file)
                    + " was written by a newer Galley (format " + format + "); use that version");
        }
        if (fields.get("templates") instanceof Map<?, ?> templates) {
            templates.forEach(
                    (name, fingerprint) -> stored.fingerprints.put(name.toString(), String.valueOf(fingerprint)));
        }
        return stored;
    }

    Set<String> names() {
        return Set.copyOf(fingerprints.keySet());
    }

    boolean matches(String name, String text) {
        return Fingerprint.of(text).equals(fingerprints.get(name));
    }

    void recordCopy(String name, String text) {
        changed |= !matches(name, text);
        fingerprints.put(name, Fingerprint.of(text));
    }

    /**
     * Plans the write of the fingerprints. Call this after planning the copies: if writing stops before the
     * fingerprints, the updated copies equal the built-in templates, and the next update recognizes them as current.
     */
    void save(StagedFileWriter writer) throws ScaffoldException {
        if (changed) {
            writer.replace(file, Json.indented(new StoredJson(FORMAT_VERSION, fingerprints)));
        }
    }
}
