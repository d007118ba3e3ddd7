package dev.galley.format.mkdocs.config;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a settings file, merged into the files that it names with {@code INHERIT}. */
final class ConfigFile {
    private static final String INHERIT = "INHERIT";

    private final TrackedReader reader;
    private final Map<String, String> environment;
    private final Consumer<Problem> problems;
    private final Set<Path> visited = new HashSet<>();

    ConfigFile(TrackedReader reader, Map<String, String> environment, Consumer<Problem> problems) {
        this.reader = reader;
        this.environment = environment;
        this.problems = problems;
    }

    /** Empty, after an error has been reported, if any of the files cannot be read or is not valid. */
    Optional<YamlNode> read(Path file) {
        try {
            return parse(reader.text(file), file);
        } catch (UnreadableFileException e) {
            return fail(e.at(reader.location(file, 0), "cannot read the settings"));
        }
    }

    private Optional<YamlNode> parse(String text, Path file) {
        visited.add(file);
        Location location = reader.location(file, 0);
        return new YamlReader(location, environment, problems).read(text).flatMap(root -> {
            YamlValue settings = new YamlValue("", root, problems);
            if (!settings.isMap() && !settings.isAbsent()) {
                return fail(location.atLine(1)
                        .error("the settings must be a map of keys and values")
                        .withHint("start the file with a line such as site_name: My site"));
            }
            YamlValue inherit = settings.get(INHERIT);
            return inherit.isAbsent()
                    ? Optional.of(root)
                    : inherited(inherit, file.resolveSibling("")).map(parent -> merge(parent, root));
        });
    }

    private Optional<YamlNode> inherited(YamlValue inherit, Path folder) {
        if (!inherit.isText()) {
            return inherit.mismatch("the path of one file", "", Optional.empty());
        }
        String written = inherit.text("");
        try {
            Path parent = reader.resolve(folder, written);
            return visited.contains(parent)
                    ? fail(inherit.location()
                            .error("the settings inherit from themselves through " + written)
                            .withHint("remove this line"))
                    : parse(reader.text(parent, folder), parent);
        } catch (UnreadableFileException e) {
            return fail(e.at(inherit.location(), "cannot inherit from " + written));
        }
    }

    /** Maps are merged key by key. Any other value of the child's, a list too, replaces the parent's. */
    private static YamlNode merge(YamlNode parent, YamlNode child) {
        if (!(parent instanceof YamlNode.Mapping base && child instanceof YamlNode.Mapping changes)) {
            return child;
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>(base.entries());
        changes.entries().forEach((key, value) -> entries.merge(key, value, ConfigFile::merge));
        return new YamlNode.Mapping(child.location(), entries);
    }

    private Optional<YamlNode> fail(Problem problem) {
        problems.accept(problem);
        return Optional.empty();
    }
}
