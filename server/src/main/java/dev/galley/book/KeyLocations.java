package dev.galley.book;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The line on which each key of a valid TOML file is set, which Jackson does not keep. */
final class KeyLocations {
    private final Map<List<String>, Location> lines = new HashMap<>();

    private final Map<List<String>, String> variables = new HashMap<>();

    KeyLocations(String toml) {
        List<String> table = List.of();
        String openText = "";
        int number = 0;
        for (String raw : toml.lines().toList()) {
            number++;
            String line = raw.strip();
            if (!openText.isEmpty()) {
                openText = line.contains(openText) ? "" : openText;
            } else if (line.startsWith("[")) {
                table = keyAt(line, line.startsWith("[[") ? 2 : 1, ']');
                note(table, number);
            } else if (!line.startsWith("#")) {
                List<String> key = keyAt(line, 0, '=');
                if (!key.isEmpty()) {
                    note(Stream.concat(table.stream(), key.stream()).toList(), number);
                    openText = unclosed(line, "\"\"\"") ? "\"\"\"" : unclosed(line, "'''") ? "'''" : "";
                }
            }
        }
    }

    private static boolean unclosed(String line, String quotes) {
        return line.contains(quotes) && line.indexOf(quotes) == line.lastIndexOf(quotes);
    }

    /** The parts of the dotted key that starts at {@code start} and ends at {@code terminator}; none if it has no end. */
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

    private void note(List<String> key, int line) {
        for (int length = 1; length <= Math.min(key.size(), Limits.MAX_CONTENTS_DEPTH); length++) {
            lines.putIfAbsent(List.copyOf(key.subList(0, length)), new Location(SettingsFile.NAME, line));
        }
    }

    /** A problem with this key names the variable instead of a line. */
    void setBy(List<String> key, String variable, String text) {
        lines.put(key, new Location(variable, 0));
        variables.put(key, text);
    }

    Optional<String> variableText(List<String> key) {
        return Optional.ofNullable(variables.get(key));
    }

    /** For a key inside an inline table, the line of that table. */
    Location of(List<String> key) {
        for (int length = key.size(); length > 0; length--) {
            Location location = lines.get(key.subList(0, length));
            if (location != null) {
                return location;
            }
        }
        return new Location(SettingsFile.NAME, 0);
    }
}
