package dev.galley.format.booktoml;

import dev.galley.book.settings.Typesetting;
import dev.galley.source.TrackedReader;

/** Reads how formulas are typeset. */
final class TypesettingReader {
    private TypesettingReader() {}

    static Typesetting read(SettingsTable toml, TrackedReader reader) {
        return Typesetting.DEFAULT;
    }
}
