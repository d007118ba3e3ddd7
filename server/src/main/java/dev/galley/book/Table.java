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
            wrong(key, "one of " + String.join(", ", choices));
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

    private Optional<Settings.FileSetting> resolve(String key, String written) {
        try {
            return Optional.of(new Settings.FileSetting(reads.resolve(reads.root(), written), written, location(key)));
        } catch (UnreadableException e) {
            problems.add(e.at(location(key), "cannot use " + fullName(key)));
            return Optional.empty();
        }
    }

    Location location(String key) {
        return lines.of(path(key));
    }

    /** One warning for each key or whole table, here and below, that nobody asked for. */
    void warnOfUnreadKeys() {
        for (Object key : values.keySet()) {
            if (!asked.contains(key.toString())) {
                problems.add(location(key.toString())
                        .warning("Galley does not act on " + fullName(key.toString()))
                        .withHint(Nearest.hint(key.toString(), asked)));
            }
        }
        tables.values().forEach(Table::warnOfUnreadKeys);
    }

    private <T> Optional<T> get(String key, Class<T> type, String expected) {
        asked.add(key);
        Object value = values.get(key);
        if (value != null && !type.isInstance(value)) {
            wrong(key, expected);
            return Optional.empty();
        }
        return Optional.ofNullable(type.cast(value));
    }

    private void wrong(String key, String expected) {
        Object value = values.get(key);
        String found = value instanceof Map ? "a table" : Json.write(value);
        problems.add(location(key).error(fullName(key) + " must be " + expected + ", not " + found));
    }

    private List<String> path(String key) {
        return Stream.concat(name.stream(), Stream.of(key)).toList();
    }

    private String fullName(String key) {
        return String.join(".", path(key));
    }
}
