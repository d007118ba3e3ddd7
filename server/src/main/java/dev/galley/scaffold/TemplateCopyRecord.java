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
 * What each template was when Galley copied it, by which a copy is known to be unchanged. The file lies among the
 * copies, so that it is committed and moved with them.
 */
final class TemplateCopyRecord {
    private static final String NAME = ".galley-templates.json";
    private static final long FORMAT = 1;

    private final Path file;
    private final SortedMap<String, String> fingerprints = new TreeMap<>();
    private boolean changed;

    private TemplateCopyRecord(Path file) {
        this.file = file;
    }

    /** A missing or damaged record vouches for nothing, so no copy is replaced on its word. */
    static TemplateCopyRecord read(Path folder, TrackedReader reader) throws ScaffoldException {
        TemplateCopyRecord record = new TemplateCopyRecord(folder.resolve(NAME));
        Map<?, ?> fields;
        try {
            fields = Json.read(reader.text(record.file)) instanceof Map<?, ?> object ? object : Map.of();
        } catch (UnreadableFileException | IOException e) {
            return record;
        }
        if (fields.get("format") instanceof Long format && format > FORMAT) {
            throw new ScaffoldException(FileNames.relative(reader.root(), record.file)
                    + " was written by a newer Galley (format " + format + "); use that version");
        }
        if (fields.get("templates") instanceof Map<?, ?> templates) {
            templates.forEach((name, print) -> record.fingerprints.put(name.toString(), String.valueOf(print)));
        }
        return record;
    }

    Set<String> names() {
        return Set.copyOf(fingerprints.keySet());
    }

    boolean wasCopiedAs(String name, String text) {
        return Fingerprint.of(text).equals(fingerprints.get(name));
    }

    void copied(String name, String text) {
        changed |= !wasCopiedAs(name, text);
        fingerprints.put(name, Fingerprint.of(text));
    }

    /** Plan this last: a copy that is ahead of the record equals the built-in one, and the next update sees that. */
    void save(AtomicFileWriter changes) throws ScaffoldException {
        if (changed) {
            changes.replace(file, Json.indented(Json.object("format", FORMAT, "templates", fingerprints)));
        }
    }
}
