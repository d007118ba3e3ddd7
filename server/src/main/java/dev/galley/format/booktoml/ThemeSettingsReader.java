package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Limits;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the settings that decide how pages look. */
final class ThemeSettingsReader {
    private static final List<String> COLOUR_SCHEMES = List.of("light", "rust", "coal", "navy", "ayu");
    private static final Set<String> THEME_OVERRIDE_FILES = Set.of("book.js", "highlight.js", "highlight.css", "css");

    private ThemeSettingsReader() {}

    static Settings.Theme read(SettingsTable toml, TrackedReader reader) {
        SettingsTable html = toml.table("output").table("html");
        Settings.Theme defaults = Settings.Theme.defaults(reader.root());
        Path folder = html.file("theme").map(Settings.FileSetting::file).orElse(defaults.folder());
        noteHandlebarsTheme(folder, toml, reader);
        SettingsTable fold = html.table("fold");
        int level = fold.number("level", defaults.openLevels());
        return new Settings.Theme(
                folder,
                scheme(html, "default-theme", defaults.scheme()),
                scheme(html, "preferred-dark-theme", defaults.darkScheme()),
                // Sections start closed unless the book turns folding off or gives a level.
                fold.flag("enable", true) ? level : Limits.MAX_CONTENTS_DEPTH,
                !html.flag("no-section-label", !defaults.sectionNumbers()),
                html.flag("sidebar-header-nav", defaults.outline()) || StandInReader.wantsOutline(toml),
                html.flag("zoomable-images", defaults.zoom()),
                toml.table("galley").flag("view-source", defaults.viewSource()),
                html.table("print").flag("enable", defaults.print()),
                html.table("print").flag("page-break", defaults.pageBreaks()),
                StandInReader.filesToLoad("additional-css", toml, reader),
                StandInReader.filesToLoad("additional-js", toml, reader));
    }

    private static String scheme(SettingsTable html, String key, String defaultValue) {
        String name = html.text(key, defaultValue).toLowerCase(Locale.ROOT);
        if (!COLOUR_SCHEMES.contains(name)) {
            html.report(html.location(key)
                    .note("Galley has no colour scheme named " + name + ", and uses " + defaultValue)
                    .withHint("it has " + String.join(", ", COLOUR_SCHEMES)));
            return defaultValue;
        }
        return name;
    }

    private static void noteHandlebarsTheme(Path folder, SettingsTable toml, TrackedReader reader) {
        List<String> overrides = reader.list(folder).stream()
                .filter(name -> name.endsWith(".hbs") || THEME_OVERRIDE_FILES.contains(name))
                .filter(name -> !name.equals("css")
                        || !Collections.disjoint(
                                reader.list(folder.resolve(name)),
                                List.of("chrome.css", "general.css", "print.css", "variables.css")))
                .toList();
        if (!overrides.isEmpty()) {
            toml.report(reader.location(folder.resolve(overrides.get(0)), 0)
                    .note("Galley does not act on mdBook's Handlebars theme: " + String.join(", ", overrides))
                    .withHint("use templates/ and additional-css; galley init --theme copies the built-in templates"));
        }
    }
}
