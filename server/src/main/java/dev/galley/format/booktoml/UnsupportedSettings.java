package dev.galley.format.booktoml;

/** Gives one note for each mdBook feature that a book asks for and Galley does not have. */
final class UnsupportedSettings {
    private UnsupportedSettings() {}

    static void report(SettingsTable toml) {
        SettingsTable html = toml.table("output").table("html");
        noteUnlessEqual(toml.table("book"), "multilingual", false, "nor does mdBook");
        noteUnlessEqual(toml.table("build"), "create-missing", false, "galley init creates missing chapters");
        noteUnlessEqual(html, "copy-fonts", false, "its theme uses the reader's system fonts");
        noteUnlessEqual(html, "hash-files", true, "the names of its own files are always hashed");
        noteUnlessEqual(html.table("search"), "copy-js", true, "its search always brings its script");
        if (!html.text("google-analytics", "").isEmpty()) {
            note(html, "google-analytics", "put the script in theme/head.hbs");
        }
    }

    /** Gives a note if a flag is set to anything but {@code supported}, the only value that Galley can follow. */
    private static void noteUnlessEqual(SettingsTable table, String key, boolean supported, String hint) {
        if (table.flag(key, supported) != supported) {
            note(table, key, hint);
        }
    }

    static void note(SettingsTable table, String key, String hint) {
        table.report(table.unsupportedNote(key).withHint(hint));
    }
}
