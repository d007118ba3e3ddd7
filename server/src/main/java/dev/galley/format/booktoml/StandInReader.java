package dev.galley.format.booktoml;

import java.util.List;
import java.util.Set;
import org.commonmark.Extension;

/** Reads the tables of the mdBook plugins whose syntax Galley reads itself when their programs do not run. */
final class StandInReader {
    private static final Set<String> NAMES = Set.of();

    private StandInReader() {}

    /** Whether Galley does the work of {@code [preprocessor.NAME]} when its program is not run. */
    static boolean standsInFor(String name, SettingsTable table) {
        return NAMES.contains(name);
    }

    static List<Extension> extensions(SettingsTable toml) {
        return List.of();
    }
}
