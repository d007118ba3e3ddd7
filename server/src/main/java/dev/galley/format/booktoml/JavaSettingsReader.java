package dev.galley.format.booktoml;

import dev.galley.run.model.JavaSettings;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the keys that only {@code [galley.run.java]} has. */
final class JavaSettingsReader {
    private JavaSettingsReader() {}

    static JavaSettings read(SettingsTable table) {
        return new JavaSettings(
                oneOrMore(table, "classpath"),
                table.text("project", ""),
                oneOrMore(table, "dependencies"),
                table.text("classpath-file", ""),
                oneOrMore(table, "sources"),
                oneOrMore(table, "imports"),
                oneOrMore(table, "jvm-options"),
                oneOrMore(table, "compiler-options"),
                table.keys().stream().collect(Collectors.toUnmodifiableMap(key -> key, table::location)));
    }

    private static List<String> oneOrMore(SettingsTable table, String key) {
        return table.values().get(key) instanceof String ? List.of(table.text(key, "")) : table.texts(key);
    }
}
