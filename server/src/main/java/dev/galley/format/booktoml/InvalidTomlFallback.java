package dev.galley.format.booktoml;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recovers the source folder and the exclusions from a file that is not valid TOML. The preview and
 * {@code --keep-going} carry on with defaults for every other setting, but these two decide what is published, and a
 * missing comma must not publish a file that the author has excluded.
 */
public final class InvalidTomlFallback {
    private static final Pattern TABLE_HEADING = Pattern.compile("\\s*+\\[++\\s*+([\\w.-]++)");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+[\\w.-]++\\s*+=");

    /** A comment, a string in straight or curly quotes whose closing quote may be missing, or a bare word. */
    private static final Pattern TOKEN =
            Pattern.compile("#.*|[\"“”]([^\"“”]*+)[\"“”]?|['‘’]([^'‘’]*+)['‘’]?|([^\\h,\\[\\]{}\"“”'‘’]++)");

    private InvalidTomlFallback() {}

    /** {@code book.src} and {@code galley.exclude}, as a parser would give them. */
    static Map<String, Object> settings(String toml, TrackedReader reader) {
        List<String> src = stringsOfKey(toml, "book", "src").stream()
                .limit(1)
                .filter(name -> isFolder(name, reader))
                .toList();
        return Map.of(
                "book",
                src.isEmpty() ? Map.of() : Map.of("src", src.get(0)),
                "galley",
                Map.of("exclude", stringsOfKey(toml, "galley", "exclude")));
    }

    /** A source folder is used only if it exists, because a garbled name would add a second, misleading error. */
    private static boolean isFolder(String name, TrackedReader reader) {
        try {
            return reader.status(reader.resolve(reader.root(), name)).isFolder();
        } catch (UnreadableFileException e) {
            return false;
        }
    }

    /**
     * The strings in the value of one key, which may span several lines.
     *
     * @param wantedKey a regular expression
     */
    public static List<String> stringsOfKey(String toml, String wantedTable, String wantedKey) {
        Pattern assignment = Pattern.compile("\\b" + wantedKey + "\\b[\"']?\\s*+[=:]?");
        List<String> strings = new ArrayList<>();
        String table = "";
        boolean inValue = false;
        for (String line : toml.lines().toList()) {
            Matcher heading = TABLE_HEADING.matcher(line);
            Matcher key = assignment.matcher(line);
            if (heading.lookingAt()) {
                table = heading.group(1);
                inValue = false;
            } else if (key.find() && isInTable(wantedTable, table, line.substring(0, key.start()))) {
                strings.addAll(stringsIn(line.substring(key.end())));
                inValue = true;
            } else if (ASSIGNMENT.matcher(line).lookingAt()) {
                inValue = false;
            } else if (inValue) {
                strings.addAll(stringsIn(line));
            }
        }
        return strings;
    }

    /** Whether a key is in the table {@code wanted}, by its heading or by a dotted or inline prefix on its own line. */
    private static boolean isInTable(String wanted, String table, String beforeKey) {
        return table.equals(wanted)
                ? beforeKey.matches("\\h*+[\"']?")
                : beforeKey.strip().startsWith(wanted);
    }

    /** The strings and bare words in one line of a value. */
    static List<String> stringsIn(String value) {
        List<String> strings = new ArrayList<>();
        Matcher token = TOKEN.matcher(value);
        while (token.find()) {
            for (int group = 1; group <= token.groupCount(); group++) {
                if (token.group(group) != null) {
                    // Where a closing quote is missing, the string has swallowed the commas and brackets after it.
                    strings.add(token.group(group).replaceFirst("[\\h,\\]]{1,9}$", ""));
                }
            }
        }
        return strings;
    }
}
