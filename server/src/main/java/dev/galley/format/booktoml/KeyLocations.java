package dev.galley.format.booktoml;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the line on which each key of a valid TOML file is set, which Jackson's parser does not record.
 *
 * <p>The tomlj library records positions, and could replace both Jackson's parser and this class. It is not used
 * because every command parses the settings as it starts, and tomlj's first parse takes about three times as long as
 * Jackson's. The two also accept different files: tomlj allows a trailing comma in an inline table, for example.
 */
public final class KeyLocations {
    private final Location file;
    private final Map<List<String>, Location> locations = new HashMap<>();

    private final Map<List<String>, String> variableTexts = new HashMap<>();

    /** The locations of keys in a file that is not TOML. */
    public KeyLocations(Map<List<String>, Location> known, Location file) {
        this.file = file;
        locations.putAll(known);
    }

    KeyLocations(String toml, Location file) {
        this.file = file;
        List<String> table = List.of();
        String openQuotes = "";
        int lineNumber = 0;
        for (String raw : toml.lines().toList()) {
            lineNumber++;
            String line = raw.strip();
            if (!openQuotes.isEmpty()) {
                openQuotes = line.contains(openQuotes) ? "" : openQuotes;
            } else if (line.startsWith("[")) {
                table = keyAt(line, line.startsWith("[[") ? 2 : 1, ']');
                addLocation(table, lineNumber);
            } else if (!line.startsWith("#")) {
                List<String> key = keyAt(line, 0, '=');
                if (!key.isEmpty()) {
                    addLocation(Stream.concat(table.stream(), key.stream()).toList(), lineNumber);
                    openQuotes = leavesOpen(line, "\"\"\"") ? "\"\"\"" : leavesOpen(line, "'''") ? "'''" : "";
                }
            }
        }
    }

    private static boolean leavesOpen(String line, String quotes) {
        return line.contains(quotes) && line.indexOf(quotes) == line.lastIndexOf(quotes);
    }

    /** The parts of the dotted key from {@code start} to {@code terminator}; empty if the line has no terminator. */
    private static List<String> keyAt(String line, int start, char terminator) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        char quote = 0;
        for (int i = start; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0 && (c == '.' || c == terminator)) {
                parts.add(part.toString());
                part.setLength(0);
                if (c == terminator) {
                    return parts;
                }
            } else if (quote != 0 || !Character.isWhitespace(c)) {
                part.append(c);
            }
        }
        return List.of();
    }

    /** Records the line for {@code key}, and for each table above the key that has no line yet. */
    private void addLocation(List<String> key, int line) {
        for (int length = 1; length <= Math.min(key.size(), Limits.MAX_CONTENTS_DEPTH); length++) {
            locations.putIfAbsent(List.copyOf(key.subList(0, length)), file.atLine(line));
        }
    }

    /**
     * Records that an environment variable set {@code key} to {@code value}, so that a problem with that key, or with a
     * key in its value, names the variable and not a line.
     */
    void setByVariable(List<String> key, String variable, String text, Object value) {
        locations.put(key, new Location(variable, 0));
        variableTexts.put(key, text);
        if (value instanceof Map<?, ?> table) {
            locations
                    .keySet()
                    .removeIf(known -> known.size() > key.size()
                            && known.subList(0, key.size()).equals(key)
                            && table.containsKey(known.get(key.size())));
        }
    }

    /** The text of the environment variable that set {@code key}, if one did. */
    Optional<String> variableText(List<String> key) {
        return Optional.ofNullable(variableTexts.get(key));
    }

    /** Where {@code key} is set. For a key inside an inline table, this is the line of that table. */
    public Location of(List<String> key) {
        for (int length = key.size(); length > 0; length--) {
            Location location = locations.get(key.subList(0, length));
            if (location != null) {
                return location;
            }
        }
        return file;
    }

    /** Whether the file can have a table. A settings file of another format has only the tables of Galley's own. */
    boolean canHold(List<String> table) {
        return file.path().equals(BookToml.FILE_NAME) || table.indexOf("galley") == 0;
    }
}
