package dev.galley.format.booktoml;

import dev.galley.book.settings.BackendSettings;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the {@code [output.NAME]} tables, and says how to run each. */
final class BackendSettingsReader {
    private BackendSettingsReader() {}

    static List<BackendSettings> read(SettingsTable toml) {
        SettingsTable output = toml.table("output");
        List<BackendSettings> backends = new ArrayList<>();
        for (String name : output.keys()) {
            if (!name.equals("html")) {
                BackendSettings backend = new BackendSettings(name, output.location(name), options(output.table(name)));
                advise(backend, output);
                backends.add(backend);
            }
        }
        return List.copyOf(backends);
    }

    private static Map<String, BackendSettings.Option> options(SettingsTable table) {
        table.acceptAll();
        Map<String, BackendSettings.Option> options = new LinkedHashMap<>();
        table.values().forEach((key, value) -> {
            if (value != null) {
                options.put(key.toString(), new BackendSettings.Option(value, table.location(key.toString())));
            }
        });
        return Collections.unmodifiableMap(options);
    }

    private static void advise(BackendSettings backend, SettingsTable output) {
        String name = backend.name();
        if (backend.checksLinks()) {
            if (backend.value("follow-web-links", Boolean.class).orElse(false)) {
                UnsupportedSettings.note(
                        output.table(name),
                        "follow-web-links",
                        "it checks only the links within the book; galley build --output " + name
                                + " runs the plugin, if it is installed");
            }
        } else if (!backend.options().containsKey("command")
                && Suggestions.closest(name, List.of("html")).isPresent()) {
            UnsupportedSettings.note(output, name, Suggestions.hint("html"));
        } else {
            output.report(backend.reminder());
        }
    }
}
