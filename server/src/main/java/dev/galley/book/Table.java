package dev.galley.book;

import dev.galley.source.Json;
import dev.galley.source.Location;
import dev.galley.source.Nearest;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One table of {@code book.toml}. A value of the wrong type is an error at its line, and the default is used. */
final class Table {
    private final List<String> name;
    private final Map<?, ?> values;
    private final KeyLines lines;
    private final Reads reads;
    private final List<Problem> problems;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();

    /** Whether it takes any key. */
    private boolean open;

    Table(Map<?, ?> values, KeyLines lines, Reads reads, List<Problem> problems) {
        this(List.of(), values, lines, reads, problems);
    }

    private Table(List<String> name, Map<?, ?> values, KeyLines lines, Reads reads, List<Problem> problems) {
        this.name = name;
        this.values = values;
        this.lines = lines;
        this.reads = reads;
        this.problems = problems;
    }

    /** Empty if it is not there. */
    Table table(String key) {
        return tables.computeIfAbsent(key, unused -> {
            Map<?, ?> inner = get(key, Map.class, "a table").orElse(Map.of());
            return new Table(path(key), inner, lines, reads, problems);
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
            problems.add(mismatch(key, "one of " + String.join(", ", choices)).withHint(Nearest.hint(value, choices)));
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
            return Optional.of(new Settings.FileSetting(reads.resolve(reads.root(), written), written, location(key)));
        } catch (UnreadableException e) {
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

    private void warnOfUnreadKeys(Table top) {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                problems.add(notActedOn(key).withHint(hint(key, top)));
            }
        }
        tables.values().forEach(table -> table.warnOfUnreadKeys(top));
    }

    /** A key is mistyped, or stands under the wrong table's heading. */
    private String hint(String key, Table top) {
        String spelled = key.toLowerCase(Locale.ROOT).replace('_', '-');
        Optional<String> home = top.tableOf(spelled)
                .map(table -> table.name.isEmpty()
                        ? Nearest.hint("[" + spelled + "]")
                        : "it belongs under [" + String.join(".", table.name) + "]");
        return asked.contains(spelled)
                ? Nearest.hint(spelled)
                : home.or(() -> Nearest.among(spelled, asked).map(Nearest::hint))
                        .orElse("");
    }

    /** The first table, here or below, that has a setting called {@code key}. */
    private Optional<Table> tableOf(String key) {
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
