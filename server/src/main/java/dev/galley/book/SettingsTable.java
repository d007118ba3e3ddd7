package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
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

/** One table of {@code book.toml}. A value of the wrong type is an error at its line, and the default is used. */
final class SettingsTable {
    private final List<String> name;
    private final Map<?, ?> values;
    private final KeyLocations lines;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, SettingsTable> tables = new LinkedHashMap<>();

    /** Whether it takes any key. */
    private boolean open;

    SettingsTable(Map<?, ?> values, KeyLocations lines, TrackedReader reader, List<Problem> problems) {
        this(List.of(), values, lines, reader, problems);
    }

    private SettingsTable(
            List<String> name, Map<?, ?> values, KeyLocations lines, TrackedReader reader, List<Problem> problems) {
        this.name = name;
        this.values = values;
        this.lines = lines;
        this.reader = reader;
        this.problems = problems;
    }

    /** Empty if it is not there. */
    SettingsTable table(String key) {
        return tables.computeIfAbsent(key, unused -> {
            Map<?, ?> inner = get(key, Map.class, "a table").orElse(Map.of());
            return new SettingsTable(path(key), inner, lines, reader, problems);
        });
    }

    String text(String key, String fallback) {
        return get(key, String.class, "text in quotes").orElse(fallback);
    }

    boolean flag(String key, boolean fallback) {
        return get(key, Boolean.class, "true or false").orElse(fallback);
    }

    int number(String key, int fallback) {
        Optional<Long> number = get(key, Long.class, "a whole number");
        if (number.filter(value -> value < 0 || value > Integer.MAX_VALUE).isPresent()) {
            wrong(key, "a whole number from 0 to " + Integer.MAX_VALUE);
            return fallback;
        }
        return number.map(Long::intValue).orElse(fallback);
    }

    String choice(String key, List<String> choices, String fallback) {
        String value = text(key, fallback);
        if (!choices.contains(value)) {
            problems.add(
                    mismatch(key, "one of " + String.join(", ", choices)).withHint(Suggestions.hint(value, choices)));
            return fallback;
        }
        return value;
    }

    List<String> texts(String key) {
        String expected = "a list of texts, as in [\"a\", \"b\"]";
        List<?> items = get(key, List.class, expected).orElse(List.of());
        if (!items.stream().allMatch(String.class::isInstance)) {
            wrong(key, expected);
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
        // In double quotes, TOML takes the backslash in "theme\new.css" for an escape. No path is meant to hold one.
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

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** In the order written. */
    List<String> keys() {
        return values.keySet().stream().map(Object::toString).toList();
    }

    Map<?, ?> values() {
        return values;
    }

    /** For a table whose keys are another program's business. */
    void acceptAll() {
        asked.addAll(keys());
        open = true;
    }

    void report(Problem problem) {
        problems.add(problem);
    }

    Problem notActedOn(String key) {
        return location(key).warning("Galley does not act on " + fullName(key));
    }

    Location location(String key) {
        return lines.of(path(key));
    }

    /** One warning for each key or whole table, here and below, that nobody asked for. */
    void warnOfUnreadKeys() {
        warnOfUnreadKeys(this);
    }

    private void warnOfUnreadKeys(SettingsTable top) {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                problems.add(notActedOn(key).withHint(hint(key, top)));
            }
        }
        tables.values().forEach(table -> table.warnOfUnreadKeys(top));
    }

    /** A key is mistyped, or stands under the wrong table's heading. */
    private String hint(String key, SettingsTable top) {
        String spelled = key.toLowerCase(Locale.ROOT).replace('_', '-');
        Optional<String> home = top.tableOf(spelled)
                .map(table -> table.name.isEmpty()
                        ? Suggestions.hint("[" + spelled + "]")
                        : "it belongs under [" + String.join(".", table.name) + "]");
        return asked.contains(spelled)
                ? Suggestions.hint(spelled)
                : home.or(() -> Suggestions.closest(spelled, asked).map(Suggestions::hint))
                        .orElse("");
    }

    /** The first table, here or below, that has a setting called {@code key}. */
    private Optional<SettingsTable> tableOf(String key) {
        return asked.contains(key) && !open
                ? Optional.of(this)
                : tables.values().stream()
                        .flatMap(table -> table.tableOf(key).stream())
                        .findFirst();
    }

    private <T> Optional<T> get(String key, Class<T> type, String expected) {
        asked.add(key);
        Object value = values.get(key);
        if (value != null && !type.isInstance(value)) {
            // MDBOOK_BOOK__TITLE=1984 reads as a number, and is still a title.
            Optional<T> asWritten =
                    lines.variableText(path(key)).filter(type::isInstance).map(type::cast);
            if (asWritten.isPresent()) {
                return asWritten;
            }
            wrong(key, expected);
            return Optional.empty();
        }
        return Optional.ofNullable(type.cast(value));
    }

    private void wrong(String key, String expected) {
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
