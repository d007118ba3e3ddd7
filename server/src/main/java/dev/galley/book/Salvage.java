package dev.galley.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the patterns of {@code [galley] exclude} out of settings that are not valid. The preview and {@code
 * --keep-going} go on with the defaults, and a missing comma should not publish what the author keeps back.
 */
final class Salvage {
    private static final Pattern TABLE = Pattern.compile("\\s*+\\[++\\s*+([\\w.-]++)");
    private static final Pattern KEY = Pattern.compile("\\s*+[\\w.-]++\\s*+=");
    private static final Pattern EXCLUDE = Pattern.compile("\\bexclude\\b[\"']?\\s*+[=:]?");

    /** A comment, a text in any quotes that may lack its end, or a bare word. */
    private static final Pattern TOKEN =
            Pattern.compile("#.*|[\"“”]([^\"“”]*+)[\"“”]?|['‘’]([^'‘’]*+)['‘’]?|([^\\h,\\[\\]{}\"“”'‘’]++)");

    private Salvage() {}

    /** From the text of a whole file. */
    static List<String> exclusions(String toml) {
        List<String> patterns = new ArrayList<>();
        String table = "";
        boolean inValue = false;
        for (String line : toml.lines().toList()) {
            Matcher heading = TABLE.matcher(line);
            Matcher key = EXCLUDE.matcher(line);
            if (heading.lookingAt()) {
                table = heading.group(1);
                inValue = false;
            } else if (key.find() && isGalleys(table, line.substring(0, key.start()))) {
                patterns.addAll(patterns(line.substring(key.end())));
                inValue = true;
            } else if (KEY.matcher(line).lookingAt()) {
                inValue = false;
            } else if (inValue) {
                patterns.addAll(patterns(line));
            }
        }
        return patterns;
    }

    private static boolean isGalleys(String table, String beforeKey) {
        return table.equals("galley")
                ? beforeKey.matches("\\h*+[\"']?")
                : beforeKey.strip().startsWith("galley");
    }

    /** From one line of a value. */
    static List<String> patterns(String value) {
        List<String> patterns = new ArrayList<>();
        Matcher token = TOKEN.matcher(value);
        while (token.find()) {
            for (int group = 1; group <= token.groupCount(); group++) {
                if (token.group(group) != null) {
                    // Where a closing quote is missing, the text has run on over what follows it.
                    patterns.add(token.group(group).replaceFirst("[\\h,\\]]{1,9}$", ""));
                }
            }
        }
        return patterns;
    }
}
