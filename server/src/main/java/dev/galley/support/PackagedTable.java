package dev.galley.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A table of texts by name that comes with Galley, such as a set of icons. The web build writes one file for each first
 * character of a key, and a file is loaded when it is first needed.
 */
public final class PackagedTable {
    private static final String INITIALS = "abcdefghijklmnopqrstuvwxyz0123456789+-";

    private final Map<String, Lazy<String>> rowsByInitial;

    public PackagedTable(String name) {
        this.rowsByInitial = INITIALS.chars()
                .mapToObj(Character::toString)
                .collect(Collectors.toUnmodifiableMap(
                        initial -> initial, initial -> new Lazy<>(() -> load(name, initial))));
    }

    /** Each row is a key, a tab and a value, with a line break before and after it. */
    private static String load(String name, String initial) {
        return PackagedFiles.find("tables/" + name + "/" + initial + ".tsv")
                .map(bytes -> new String(bytes, UTF_8))
                .orElse("");
    }

    public Optional<String> find(String key) {
        Lazy<String> file = key.isEmpty() ? null : rowsByInitial.get(key.substring(0, 1));
        String rows = file == null ? "" : file.get();
        int row = rows.indexOf("\n" + key + "\t");
        return row < 0
                ? Optional.empty()
                : Optional.of(rows.substring(row + key.length() + 2, rows.indexOf('\n', row + 1)));
    }
}
