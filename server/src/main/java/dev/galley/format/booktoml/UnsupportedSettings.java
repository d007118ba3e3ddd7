package dev.galley.format.booktoml;

import dev.galley.book.Settings;
import dev.galley.source.TrackedReader;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives one warning for each mdBook feature that a book asks for and Galley does not have. */
final class UnsupportedSettings {
    private static final Set<String> THEME_OVERRIDE_FILES = Set.of("book.js", "highlight.js", "highlight.css", "css");

    private UnsupportedSettings() {}

    static void warn(SettingsTable toml, Settings settings, TrackedReader reader) {
        SettingsTable output = toml.table("output");
        SettingsTable html = output.table("html");
        for (String backend : output.keys()) {
            if (!backend.equals("html")) {
                output.table(backend).acceptAll();
                warn(
                        output,
                        backend,
                        Suggestions.closest(backend, List.of("html"))
                                .map(Suggestions::hint)
                                .orElse("it runs no other backend, and writes its HTML straight to the export folder"));
            }
        }
        warnOfPlayground(toml, html);
        warnUnlessEqual(toml.table("book"), "multilingual", false, "nor does mdBook");
        warnUnlessEqual(toml.table("build"), "create-missing", false, "galley init creates missing chapters");
        warnUnlessEqual(html, "copy-fonts", false, "its theme uses the reader's system fonts");
        warnUnlessEqual(html, "hash-files", true, "the names of its own files are always hashed");
        warnUnlessEqual(html.table("search"), "copy-js", true, "its search always brings its script");
        if (!html.text("google-analytics", "").isEmpty()) {
            warn(html, "google-analytics", "put the script in templates/head.html");
        }
        warnOfHandlebarsTheme(settings.theme().folder(), toml, reader);
    }

    private static void warnOfPlayground(SettingsTable toml, SettingsTable html) {
        boolean warned = false;
        for (Map.Entry<SettingsTable, String> table :
                List.of(Map.entry(html, "playground"), Map.entry(html, "playpen"), Map.entry(toml, "rust"))) {
            table.getKey().table(table.getValue()).acceptAll();
            if (!warned && table.getKey().has(table.getValue())) {
                warn(table.getKey(), table.getValue(), "there is no Rust playground; its code is shown as code");
                warned = true;
            }
        }
    }

    private static void warnOfHandlebarsTheme(Path folder, SettingsTable toml, TrackedReader reader) {
        List<String> overrides = reader.list(folder).stream()
                .filter(name -> name.endsWith(".hbs") || THEME_OVERRIDE_FILES.contains(name))
                .filter(name -> !name.equals("css")
                        || !Collections.disjoint(
                                reader.list(folder.resolve(name)),
                                List.of("chrome.css", "general.css", "print.css", "variables.css")))
                .toList();
        if (!overrides.isEmpty()) {
            toml.report(reader.location(folder.resolve(overrides.get(0)), 0)
                    .warning("Galley does not act on mdBook's Handlebars theme: " + String.join(", ", overrides))
                    .withHint("use templates/ and additional-css; galley init --theme copies the built-in templates"));
        }
    }

    /** Warns if a flag is set to anything but {@code supported}, the only value that Galley can follow. */
    private static void warnUnlessEqual(SettingsTable table, String key, boolean supported, String hint) {
        if (table.flag(key, supported) != supported) {
            warn(table, key, hint);
        }
    }

    private static void warn(SettingsTable table, String key, String hint) {
        table.report(table.unsupportedWarning(key).withHint(hint));
    }
}
