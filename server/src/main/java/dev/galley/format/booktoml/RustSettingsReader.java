package dev.galley.format.booktoml;

import dev.galley.book.settings.RustSettings;
import java.util.List;

/** Reads the settings of the book's Rust examples. */
final class RustSettingsReader {
    private static final List<String> EDITIONS = List.of("2015", "2018", "2021", "2024");

    private RustSettingsReader() {}

    static RustSettings read(SettingsTable toml) {
        notePlayground(toml.table("output").table("html"));
        return new RustSettings(edition(toml.table("rust")));
    }

    /** An unknown edition is only a note, because Rust has a further edition every few years. */
    private static String edition(SettingsTable rust) {
        rust.acceptAll();
        rust.keys().stream()
                .filter(key -> !key.equals("edition"))
                .forEach(key -> UnsupportedSettings.note(rust, key, "the only key of [rust] is edition"));
        Object written = rust.values().get("edition");
        String edition = written == null ? "" : written.toString();
        if (written != null && !EDITIONS.contains(edition)) {
            rust.report(rust.location("edition")
                    .note("rust.edition is not an edition that Galley knows")
                    .withHint("the editions are " + String.join(", ", EDITIONS)));
        }
        return edition.matches("\\d{4}") ? edition : "";
    }

    /** A book that turns the playground off asks for nothing that Galley lacks. */
    private static void notePlayground(SettingsTable html) {
        List<String> names = List.of("playground", "playpen");
        names.forEach(name -> html.table(name).acceptAll());
        names.stream()
                .filter(name -> html.has(name)
                        && !Boolean.FALSE.equals(html.table(name).values().get("runnable")))
                .findFirst()
                .ifPresent(name -> UnsupportedSettings.note(
                        html, name, "there is no Rust playground; mark a block rust run to show its output"));
    }
}
