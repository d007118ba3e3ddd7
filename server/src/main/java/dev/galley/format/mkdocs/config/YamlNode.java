package dev.galley.format.mkdocs.config;

import dev.galley.diagnostic.Location;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A YAML value after its aliases, merge keys and tags have been resolved. */
sealed interface YamlNode {
    Location location();

    /** The {@code value} is a String, Boolean, Long or Double, and is null for YAML's null. */
    record Scalar(Location location, String text, @Nullable Object value) implements YamlNode {}

    record Sequence(Location location, List<YamlNode> items) implements YamlNode {}

    record Mapping(Location location, Map<String, YamlNode> entries) implements YamlNode {}

    static YamlNode absent(Location location) {
        return new Scalar(location, "", null);
    }

    static YamlNode text(Location location, String text) {
        return new Scalar(location, text, text);
    }
}
