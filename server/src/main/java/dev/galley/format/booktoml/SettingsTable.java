package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import dev.galley.support.Suggestions;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One table of settings. A value of the wrong type is an error at its line, and the default is used. */
final class SettingsTable {
    private final List<String> name;
    private final Map<?, ?> values;
    private final KeyLocations locations;
    private final TrackedReader reader;
    private final List<Problem> problems;

    /** The keys that have been looked up, and so the keys that Galley knows in this table. */
    private final Set<String> knownKeys = new LinkedHashSet<>();

    private final Map<String, SettingsTable> tables = new LinkedHashMap<>();

    private boolean acceptsAnyKey;

    SettingsTable(Map<?, ?> values, KeyLocations locations, TrackedReader reader, List<Problem> problems) {
        this(List.of(), values, locations, reader, problems);
    }

    private SettingsTable(
            List<String> name, Map<?, ?> values, KeyLocations locations, TrackedReader reader, List<Problem> problems) {
        this.name = name;
        this.values = values;
        this.locations = locations;
        this.reader = reader;
        this.problems = problems;
    }

    /** The table under {@code key}, which is empty if the file has no such table. */
    SettingsTable table(String key) {
        return tables.computeIfAbsent(key, unused -> {
            Map<?, ?> inner = get(key, Map.class, "a table").orElse(Map.of());
            return new SettingsTable(path(key), inner, locations, reader, problems);
        });
    }

    String text(String key, String defaultValue) {
        return get(key, String.class, "text in quotes").orElse(defaultValue);
    }

    boolean flag(String key, boolean defaultValue) {
        return get(key, Boolean.class, "true or false").orElse(defaultValue);
    }

    int number(String key, int defaultValue) {
        Optional<Long> number = get(key, Long.class, "a whole number");
        if (number.filter(value -> value < 0 || value > Integer.MAX_VALUE).isPresent()) {
            reportMismatch(key, "a whole number from 0 to " + Integer.MAX_VALUE);
            return defaultValue;
        }
        return number.map(Long::intValue).orElse(defaultValue);
    }

    String choice(String key, List<String> choices, String defaultValue) {
        String value = text(key, defaultValue);
        if (!choices.contains(value)) {
            problems.add(
                    mismatch(key, "one of " + String.join(", ", choices)).withHint(Suggestions.hint(value, choices)));
            return defaultValue;
        }
        return value;
    }

    List<String> texts(String key) {
        String expected = "a list of texts, as in [\"a\", \"b\"]";
        List<?> items = get(key, List.class, expected).orElse(List.of());
        if (!items.stream().allMatch(String.class::isInstance)) {
            reportMismatch(key, expected);
            return List.of();
        }
        return items.stream().map(String.class::cast).toList();
    }

    /** A path relative to the book's folder. */
    Optional<Settings.FileSetting> file(String key) {
        return get(key, String.class, "a path in quotes").flatMap(written -> resolve(key, written));
    }

    List<Settings.FileSetting> files(String key) {
        return texts(key).stream()
                .flatMap(written -> resolve(key, written).stream())
                .toList();
    }

    private Optional<Settings.FileSetting> resolve(String key, String value) {
        // In double quotes, TOML takes the backslash in "theme\new.css" for an escape. No path is meant to hold a
        // control character, so the escape is undone.
        String written = value.strip()
                .replace("\b", "/b")
                .replace("\f", "/f")
                .replace("\n", "/n")
                .replace("\r", "/r")
                .replace("\t", "/t");
        try {
            return Optional.of(
                    new Settings.FileSetting(reader.resolve(reader.root(), written), written, location(key)));
        } catch (UnreadableFileException e) {
            problems.add(e.at(location(key), "cannot use " + fullName(key)));
            return Optional.empty();
        }
    }

    /** Whether {@code written} names a file or folder that the book may read. */
    boolean exists(String written) {
        try {
            FileStatus status = reader.status(reader.resolve(reader.root(), written));
            return status.isFile() || status.isFolder();
        } catch (UnreadableFileException e) {
            return false;
        }
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** The keys of this table, in the order in which they are written. */
    List<String> keys() {
        return values.keySet().stream().map(Object::toString).toList();
    }

    Map<?, ?> values() {
        return values;
    }

    /** Suppresses the notes on unknown keys, for a table that another program reads. */
    void acceptAll() {
        knownKeys.addAll(keys());
        acceptsAnyKey = true;
    }

    void report(Problem problem) {
        problems.add(problem);
    }

    Problem unsupportedNote(String key) {
        return location(key).note("Galley does not act on " + fullName(key));
    }

    Location location(String key) {
        return locations.of(path(key));
    }

    /** Gives one note for each key or whole table, in this table or below it, that was never looked up. */
    void noteUnreadKeys() {
        noteUnreadKeys(this);
    }

    private void noteUnreadKeys(SettingsTable rootTable) {
        for (String key : keys()) {
            if (!knownKeys.contains(key)) {
                problems.add(unsupportedNote(key).withHint(unknownKeyHint(key, rootTable)));
            }
        }
        tables.values().forEach(table -> table.noteUnreadKeys(rootTable));
    }

    /** Suggests the key that was meant by a typo, or the right table for a key that is under the wrong heading. */
    private String unknownKeyHint(String key, SettingsTable rootTable) {
        String normalized = key.toLowerCase(Locale.ROOT).replace('_', '-');
        Optional<String> tableHint = rootTable
                .findTableWith(normalized)
                .map(table -> table.name.isEmpty()
                        ? Suggestions.hint("[" + normalized + "]")
                        : "it belongs under [" + String.join(".", table.name) + "]");
        return knownKeys.contains(normalized)
                ? Suggestions.hint(normalized)
                : tableHint
                        .or(() -> Suggestions.closest(normalized, knownKeys).map(Suggestions::hint))
                        .orElse("");
    }

    /** The first table, here or below, that has a setting called {@code key}. */
    private Optional<SettingsTable> findTableWith(String key) {
        return knownKeys.contains(key) && !acceptsAnyKey && locations.canHold(name)
                ? Optional.of(this)
                : tables.values().stream()
                        .flatMap(table -> table.findTableWith(key).stream())
                        .findFirst();
    }

    private <T> Optional<T> get(String key, Class<T> type, String expected) {
        knownKeys.add(key);
        Object value = values.get(key);
        if (value != null && !type.isInstance(value)) {
            // MDBOOK_BOOK__TITLE=1984 reads as a number, and is still a title.
            Optional<T> asWritten =
                    locations.variableText(path(key)).filter(type::isInstance).map(type::cast);
            if (asWritten.isPresent()) {
                return asWritten;
            }
            reportMismatch(key, expected);
            return Optional.empty();
        }
        return Optional.ofNullable(type.cast(value));
    }

    private void reportMismatch(String key, String expected) {
        problems.add(mismatch(key, expected));
    }

    private Problem mismatch(String key, String expected) {
        Object value = values.get(key);
        String found = value instanceof Map ? "a table" : Json.write(value);
        return location(key).error(fullName(key) + " must be " + expected + ", not " + found);
    }

    private List<String> path(String key) {
        return Stream.concat(name.stream(), Stream.of(key)).toList();
    }

    private String fullName(String key) {
        return String.join(".", path(key));
    }
}
