package dev.galley.book;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks out of settings that are not valid those that decide what is published. The preview and {@code --keep-going}
 * go on with the defaults for the rest, and a missing comma should not publish what the author keeps back.
 */
final class InvalidTomlFallback {
    private static final Pattern TABLE = Pattern.compile("\\s*+\\[++\\s*+([\\w.-]++)");
    private static final Pattern KEY = Pattern.compile("\\s*+[\\w.-]++\\s*+=");

    /** A comment, a text in any quotes that may lack its end, or a bare word. */
    private static final Pattern TOKEN =
            Pattern.compile("#.*|[\"“”]([^\"“”]*+)[\"“”]?|['‘’]([^'‘’]*+)['‘’]?|([^\\h,\\[\\]{}\"“”'‘’]++)");

    private InvalidTomlFallback() {}

    /** {@code book.src} and {@code galley.exclude}, as a parser would give them. */
    static Map<String, Object> settings(String toml, TrackedReader reader) {
        List<String> src = texts(toml, "book", "src").stream()
                .limit(1)
                .filter(name -> isFolder(name, reader))
                .toList();
        return Map.of(
                "book",
                src.isEmpty() ? Map.of() : Map.of("src", src.get(0)),
                "galley",
                Map.of("exclude", texts(toml, "galley", "exclude")));
    }

    /** A name that was garbled would only add a second error. */
    private static boolean isFolder(String name, TrackedReader reader) {
        try {
            return reader.status(reader.resolve(reader.root(), name)).isFolder();
        } catch (UnreadableFileException e) {
            return false;
        }
    }

    private static List<String> texts(String toml, String wantedTable, String wantedKey) {
        Pattern assignment = Pattern.compile("\\b" + wantedKey + "\\b[\"']?\\s*+[=:]?");
        List<String> texts = new ArrayList<>();
        String table = "";
        boolean inValue = false;
        for (String line : toml.lines().toList()) {
            Matcher heading = TABLE.matcher(line);
            Matcher key = assignment.matcher(line);
            if (heading.lookingAt()) {
                table = heading.group(1);
                inValue = false;
            } else if (key.find() && isIn(wantedTable, table, line.substring(0, key.start()))) {
                texts.addAll(texts(line.substring(key.end())));
                inValue = true;
            } else if (KEY.matcher(line).lookingAt()) {
                inValue = false;
            } else if (inValue) {
                texts.addAll(texts(line));
            }
        }
        return texts;
    }

    private static boolean isIn(String wanted, String table, String beforeKey) {
        return table.equals(wanted)
                ? beforeKey.matches("\\h*+[\"']?")
                : beforeKey.strip().startsWith(wanted);
    }

    /** From one line of a value. */
    static List<String> texts(String value) {
        List<String> texts = new ArrayList<>();
        Matcher token = TOKEN.matcher(value);
        while (token.find()) {
            for (int group = 1; group <= token.groupCount(); group++) {
                if (token.group(group) != null) {
                    // Where a closing quote is missing, the text has run on over what follows it.
                    texts.add(token.group(group).replaceFirst("[\\h,\\]]{1,9}$", ""));
                }
            }
        }
        return texts;
    }
}
