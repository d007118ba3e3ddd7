package dev.galley.format.booktoml;

import dev.galley.book.settings.BackendSettings;
import dev.galley.support.Suggestions;
import java.util.List;

/** Reads the {@code [output.NAME]} tables. */
final class BackendSettingsReader {
    private BackendSettingsReader() {}

    static List<BackendSettings> read(SettingsTable toml) {
        SettingsTable output = toml.table("output");
        for (String backend : output.keys()) {
            if (!backend.equals("html")) {
                output.table(backend).acceptAll();
                UnsupportedSettings.note(
                        output,
                        backend,
                        Suggestions.closest(backend, List.of("html"))
                                .map(Suggestions::hint)
                                .orElse("it runs no other backend, and writes its HTML straight to the export folder"));
            }
        }
        return List.of();
    }
}
