package dev.galley.markdown.include;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A comment at the end of a line that holds the markup of a Javadoc snippet, such as {@code // @start region=setup}.
 *
 * @param start the index in the line at which the comment starts
 * @param forNextLine whether the comment ends with a colon, which applies its tags to the next line
 */
record SnippetMarkup(int start, List<Tag> tags, boolean forNextLine) {
    private static final Set<String> TAG_NAMES = Set.of("start", "end", "highlight", "replace", "link");

    private static final String NAME = "\\p{javaUnicodeIdentifierStart}[\\p{javaUnicodeIdentifierPart}-]*+";
    private static final Pattern TAG = Pattern.compile("\\s*+@(" + NAME + ")");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s*+(" + NAME + ")(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s:\"'`=<>]*+))?+");
    private static final Pattern ENDING = Pattern.compile("\\s*+(:?+)\\s*+");
    private static final Pattern PROPERTIES_COMMENT = Pattern.compile("[ \\t]*+[#!]");

    /** @param region the value of the attribute {@code region}: empty if it has none, and null without the attribute */
    record Tag(String name, @Nullable String region) {}

    /** The markup after the last {@code //} that a tag follows. */
    static Optional<SnippetMarkup> inJava(String line) {
        Matcher tag = TAG.matcher(line);
        for (int at = line.lastIndexOf("//"); at >= 0; at = line.lastIndexOf("//", at - 1)) {
            if (isAt(tag, at + 2)) {
                return parse(line, at, at + 2);
            }
        }
        return Optional.empty();
    }

    /** In a properties file, only a line that starts with {@code #} or {@code !} is a comment. */
    static Optional<SnippetMarkup> inProperties(String line) {
        if (PROPERTIES_COMMENT.matcher(line).lookingAt()) {
            Matcher tag = TAG.matcher(line);
            for (int at = line.length() - 1; at >= 0; at--) {
                if ((line.charAt(at) == '#' || line.charAt(at) == '!') && isAt(tag, at + 1)) {
                    return parse(line, at, at + 1);
                }
            }
        }
        return Optional.empty();
    }

    /** A comment is no markup if it has text besides tags, or has only other tags, such as {@code // @Override}. */
    private static Optional<SnippetMarkup> parse(String line, int commentStart, int tagsStart) {
        Matcher tag = TAG.matcher(line);
        Matcher attribute = ATTRIBUTE.matcher(line);
        List<Tag> tags = new ArrayList<>();
        int at = tagsStart;
        while (isAt(tag, at)) {
            String region = null;
            for (at = tag.end(); isAt(attribute, at); at = attribute.end()) {
                if (region == null && attribute.group(1).equals("region")) {
                    region = unquoted(attribute.group(2));
                }
            }
            if (TAG_NAMES.contains(tag.group(1))) {
                tags.add(new Tag(tag.group(1), region));
            }
        }
        Matcher ending = ENDING.matcher(line).region(at, line.length());
        return ending.matches() && !tags.isEmpty()
                ? Optional.of(
                        new SnippetMarkup(commentStart, tags, !ending.group(1).isEmpty()))
                : Optional.empty();
    }

    private static boolean isAt(Matcher matcher, int index) {
        return matcher.region(index, matcher.regionEnd()).lookingAt();
    }

    private static String unquoted(@Nullable String value) {
        if (value == null) {
            return "";
        }
        return value.startsWith("\"") || value.startsWith("'") ? value.substring(1, value.length() - 1) : value;
    }
}
