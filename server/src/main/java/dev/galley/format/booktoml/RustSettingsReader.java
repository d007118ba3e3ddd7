package dev.galley.format.booktoml;

import dev.galley.book.settings.RustSettings;
import java.util.List;
import java.util.Map;

/** Reads the settings of the book's Rust examples. */
final class RustSettingsReader {
    private RustSettingsReader() {}

    static RustSettings read(SettingsTable toml) {
        notePlayground(toml, toml.table("output").table("html"));
        return RustSettings.DEFAULT;
    }

    private static void notePlayground(SettingsTable toml, SettingsTable html) {
        boolean noted = false;
        for (Map.Entry<SettingsTable, String> table :
                List.of(Map.entry(html, "playground"), Map.entry(html, "playpen"), Map.entry(toml, "rust"))) {
            table.getKey().table(table.getValue()).acceptAll();
            if (!noted && table.getKey().has(table.getValue())) {
                UnsupportedSettings.note(
                        table.getKey(), table.getValue(), "there is no Rust playground; its code is shown as code");
                noted = true;
            }
        }
    }
}
