package dev.galley.run.store;

import static dev.galley.run.store.SavedJson.joinLines;
import static dev.galley.run.store.SavedJson.require;
import static dev.galley.run.store.SavedJson.splitLines;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.run.model.Artifact;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An artifact in a saved file. It is saved as text if it is valid UTF-8, and in Base64 otherwise. The names of the
 * records' components are keys of the format.
 */
sealed interface SavedFile {
    record Text(String name, List<String> text) implements SavedFile {}

    record Binary(String name, String base64) implements SavedFile {}

    static SavedFile of(Artifact artifact) {
        String text = artifact.text();
        return Arrays.equals(text.getBytes(UTF_8), artifact.bytes())
                ? new Text(artifact.name(), splitLines(text))
                : new Binary(artifact.name(), Base64.getEncoder().encodeToString(artifact.bytes()));
    }

    static Artifact read(Map<?, ?> file, Predicate<String> isAllowedName) throws IOException {
        String name = require(String.class, file.get("name"));
        if (!isAllowedName.test(name)) {
            throw new IOException("not a name that a page can publish");
        }
        try {
            return new Artifact(
                    name,
                    file.get("base64") instanceof String encoded
                            ? Base64.getDecoder().decode(encoded)
                            : joinLines(file.get("text")).getBytes(UTF_8));
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }
}
