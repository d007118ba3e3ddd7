package dev.galley.format.mkdocs.config;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The settings of a MkDocs site.
 *
 * @param root the top-level map, which is empty unless {@code readable}
 * @param readable false if a settings file cannot be read or is not valid YAML
 * @param plugins the options of each plugin that is switched on, by its name without {@code material/}
 * @param extensionOptions the options of each Markdown extension that is switched on, by its short name
 */
public record MkDocsConfig(
        YamlValue root,
        boolean readable,
        Path docsDir,
        Path siteDir,
        Map<String, YamlValue> plugins,
        Map<String, YamlValue> extensionOptions) {
    public static final String DEFAULT_DOCS_DIR = "docs";

    /** Reads {@code file}. What is wrong with it goes to {@code problems}, here and whenever a value is read later. */
    public static MkDocsConfig read(
            Path file, TrackedReader reader, Map<String, String> environment, Consumer<Problem> problems) {
        Optional<YamlNode> node = new ConfigFile(reader, environment, problems).read(file);
        YamlValue root = new YamlValue("", node.orElse(YamlNode.absent(reader.location(file, 0))), problems);
        Path docsDir = folder(root.get("docs_dir"), DEFAULT_DOCS_DIR, reader);
        Path siteDir = folder(root.get("site_dir"), "site", reader);
        if (node.isPresent()) {
            checkFolders(root, docsDir, siteDir, reader);
        }
        return new MkDocsConfig(
                root, node.isPresent(), docsDir, siteDir, NamedOptions.plugins(root), NamedOptions.extensions(root));
    }

    /** The value of a top-level key. */
    public YamlValue get(String key) {
        return root.get(key);
    }

    /** The options of a plugin, which are absent if it is off or has none. */
    public YamlValue plugin(String name) {
        return plugins.getOrDefault(name, new YamlValue(name, YamlNode.absent(root.location()), root::report));
    }

    /** An option of the theme. The setting {@code theme} may also be just the option {@code name}. */
    public YamlValue themeOption(String key) {
        YamlValue theme = get("theme");
        if (theme.isMap()) {
            return theme.get(key);
        }
        return key.equals("name") ? theme : get("theme." + key);
    }

    /** The theme's features. MkDocs does not check them, and an item such as {@code a.b: true} switches nothing on. */
    public List<String> features() {
        YamlValue features = themeOption("features");
        if (features.isMap()) {
            return List.copyOf(features.entries().keySet());
        }
        return (features.isList() ? features.items() : List.of(features))
                .stream().filter(YamlValue::isText).map(name -> name.text("")).toList();
    }

    /** The level of a check in {@code validation}, which is set for its group or for all groups; empty if neither. */
    public String validation(String group, String check) {
        YamlValue validation = get("validation");
        return validation.get(group).get(check).text(validation.get(check).text(""));
    }

    public Extensions extensions() {
        Map<String, Map<String, Object>> byName = new LinkedHashMap<>();
        extensionOptions.forEach((name, options) -> byName.put(name, options.plainMap()));
        return new Extensions(byName);
    }

    private static Path folder(YamlValue setting, String defaultName, TrackedReader reader) {
        try {
            return reader.resolve(reader.root(), setting.text(defaultName));
        } catch (UnreadableFileException e) {
            setting.report(e.at(setting.location(), "cannot use " + setting.name()));
            return reader.root().resolve(defaultName);
        }
    }

    private static void checkFolders(YamlValue root, Path docsDir, Path siteDir, TrackedReader reader) {
        YamlValue docs = root.get("docs_dir");
        FileStatus status = reader.status(docsDir);
        if (!status.isFolder()) {
            String reason = status.isFile() || status.isMissing() ? "no such folder" : status.reason();
            String hint = status.isMissing()
                    ? Suggestions.hint(docs.text(DEFAULT_DOCS_DIR), reader.list(reader.root()))
                    : reader.hint(docsDir, reader.root());
            root.report(docs.location()
                    .error("cannot read the source folder " + docs.text(DEFAULT_DOCS_DIR) + ": " + reason)
                    .withHint(hint.isEmpty() ? "docs_dir names the folder of the pages" : hint));
        } else if (reader.root().startsWith(docsDir)) {
            root.report(docs.location()
                    .error("docs_dir must not hold the settings file")
                    .withHint("move the pages into a folder beside that file, such as docs"));
        } else if (docsDir.startsWith(siteDir) || siteDir.startsWith(docsDir)) {
            YamlValue site = root.get("site_dir");
            root.report((site.isAbsent() ? docs : site)
                    .location()
                    .error("site_dir and docs_dir must not be inside one another")
                    .withHint("give site_dir a folder of its own, which the export is written to"));
        }
    }
}
