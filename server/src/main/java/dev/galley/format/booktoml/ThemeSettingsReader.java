package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Limits;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the settings that decide how pages look. */
final class ThemeSettingsReader {
    private ThemeSettingsReader() {}

    static Settings.Theme read(SettingsTable toml, TrackedReader reader) {
        SettingsTable html = toml.table("output").table("html");
        Settings.Theme defaults = Settings.Theme.defaults(reader.root());
        Path folder = html.file("theme").map(Settings.FileSetting::file).orElse(defaults.folder());
        List<Settings.OwnScheme> ownSchemes = new ArrayList<>();
        SettingsTable fold = html.table("fold");
        int level = fold.number("level", defaults.openLevels());
        return new Settings.Theme(
                folder,
                scheme(html, "default-theme", defaults.scheme(), ownSchemes),
                scheme(html, "preferred-dark-theme", defaults.darkScheme(), ownSchemes),
                List.copyOf(ownSchemes),
                // Sections start closed unless the book turns folding off or gives a level.
                fold.flag("enable", true) ? level : Limits.MAX_CONTENTS_DEPTH,
                !html.flag("no-section-label", !defaults.sectionNumbers()),
                html.flag("sidebar-header-nav", defaults.outline()) || StandInReader.wantsOutline(toml),
                html.flag("zoomable-images", defaults.zoom()),
                toml.table("galley").flag("view-source", defaults.viewSource()),
                html.table("print").flag("enable", defaults.print()),
                html.table("print").flag("page-break", defaults.pageBreaks()),
                StandInReader.filesToLoad("additional-css", toml, reader),
                StandInReader.filesToLoad("additional-js", toml, reader),
                null,
                defaults.branding());
    }

    /** Reads the name of a scheme, and adds the scheme to {@code ownSchemes} unless it is built in. */
    private static String scheme(
            SettingsTable html, String key, String defaultValue, List<Settings.OwnScheme> ownSchemes) {
        String name = html.text(key, defaultValue).toLowerCase(Locale.ROOT);
        if (name.isEmpty() || name.chars().anyMatch(Character::isWhitespace)) {
            html.report(html.location(key)
                    .note("\"" + name + "\" cannot be the name of a colour scheme, so Galley uses " + defaultValue)
                    .withHint("the name becomes a CSS class, so it must be one word"));
            return defaultValue;
        }
        if (!Settings.Theme.BUILT_IN_SCHEMES.contains(name)) {
            ownSchemes.add(new Settings.OwnScheme(name, html.location(key)));
        }
        return name;
    }
}
