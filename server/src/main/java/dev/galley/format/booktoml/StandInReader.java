package dev.galley.format.booktoml;

import static dev.galley.format.booktoml.PreprocessorSettingsReader.pluginOf;

import dev.galley.book.Href;
import dev.galley.book.settings.Settings.FileSetting;
import dev.galley.markdown.extension.AdmonitionPostProcessor;
import dev.galley.markdown.extension.TocMarkerExtension;
import dev.galley.markdown.plugin.TabsExtension;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;

/**
 * Reads the tables of the mdBook plugins whose syntax Galley reads itself when their programs do not run. A plugin is
 * known by its command and not by its table's name, because a book may choose either freely.
 */
final class StandInReader {
    private static final Set<String> PLUGINS = Set.of("admonish", "alerts", "tabs", "pagetoc");

    /** The plugin that each file belongs to, by the file's name. */
    private static final Map<String, String> PLUGIN_FILES = Map.of(
            "mermaid.min.js", "mermaid",
            "mermaid-init.js", "mermaid",
            "pagetoc.js", "pagetoc",
            "pagetoc.css", "pagetoc",
            "tabs.js", "tabs",
            "tabs.css", "tabs",
            "mdbook-admonish.css", "admonish",
            "mdbook-admonish-custom.css", "admonish");

    private StandInReader() {}

    /** Whether Galley does the work of {@code [preprocessor.NAME]} when its program is not run. */
    static boolean standsInFor(String name, SettingsTable table) {
        return PLUGINS.contains(pluginOf(name, table));
    }

    /** The extensions stay on when a plugin runs, because the plugin leaves nothing for them to match. */
    static List<Extension> extensions(SettingsTable toml) {
        List<Extension> extensions = new ArrayList<>();
        tableOf("admonish", toml).flatMap(AdmonishSettingsReader::read).ifPresent(extensions::add);
        tableOf("alerts", toml).ifPresent(table -> extensions.add(new AdmonitionPostProcessor(true)));
        tableOf("tabs", toml).ifPresent(table -> extensions.add(new TabsExtension()));
        tableOf("toc", toml)
                .ifPresent(table -> extensions.add(
                        new TocMarkerExtension(table.text("marker", "").strip(), true)));
        return List.copyOf(extensions);
    }

    /** Whether the book asks mdbook-pagetoc for an outline of each page. */
    static boolean wantsOutline(SettingsTable toml) {
        return tableOf("pagetoc", toml).isPresent();
    }

    /**
     * The files under {@code key} in {@code [output.html]} that pages load. The files of mdbook-mermaid and
     * mdbook-pagetoc are left out, because they would draw each diagram or the outline a second time. So is a missing
     * file of a plugin that Galley stands in for.
     */
    static List<FileSetting> filesToLoad(String key, SettingsTable toml, TrackedReader reader) {
        List<FileSetting> loaded = new ArrayList<>();
        for (FileSetting file : toml.table("output").table("html").files(key)) {
            String plugin = PLUGIN_FILES.getOrDefault(FileNames.name(file.file()), "");
            boolean isReplaced = plugin.equals("mermaid") || plugin.equals("pagetoc");
            boolean isOptional =
                    isReplaced || (!plugin.isEmpty() && tableOf(plugin, toml).isPresent());
            if (isOptional && isMissing(file, reader)) {
                noteMissing(file, plugin, toml);
            } else if (!isReplaced) {
                loaded.add(file);
            }
        }
        return List.copyOf(loaded);
    }

    private static boolean isMissing(FileSetting file, TrackedReader reader) {
        return !Href.isExternal(file.written()) && reader.status(file.file()).isMissing();
    }

    /** mdbook-pagetoc writes its files during each build, so a book normally lacks them. */
    private static void noteMissing(FileSetting file, String plugin, SettingsTable toml) {
        if (!plugin.equals("pagetoc")) {
            String kind = file.written().endsWith(".js") ? "script " : "stylesheet ";
            String drawn = plugin.equals("mermaid") ? "diagrams" : plugin.equals("tabs") ? "tabs" : "callouts";
            toml.report(file.location()
                    .note("cannot read the " + kind + file.written() + ": no such file")
                    .withHint("Galley draws " + drawn + " without it"));
        }
    }

    /** The first table that runs {@code plugin} for the HTML renderer. */
    private static Optional<SettingsTable> tableOf(String plugin, SettingsTable toml) {
        SettingsTable preprocessors = toml.table("preprocessor");
        return preprocessors.keys().stream()
                .filter(name -> pluginOf(name, preprocessors.table(name)).equals(plugin))
                .map(preprocessors::table)
                .filter(table -> !(table.values().get("renderers") instanceof List<?> names) || names.contains("html"))
                .findFirst();
    }
}
