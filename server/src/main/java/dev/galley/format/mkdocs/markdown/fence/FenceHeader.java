package dev.galley.format.mkdocs.markdown.fence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What follows the marks that open a fence: {@code py title="a"}, {@code py { #id }} or {@code { .py .wide }}.
 *
 * @param options the attributes other than id and classes. An attribute without a value has its name as the value.
 * @param braced whether the attributes are in braces, where MkDocs allows any
 * @param wellFormed whether the language is one word, and each value outside braces is in quotes
 */
record FenceHeader(
        String language,
        String id,
        List<String> classes,
        Map<String, String> options,
        boolean braced,
        boolean wellFormed) {
    /** The options that make a fence Galley's own. MkDocs knows none of them. */
    private static final Set<String> GALLEY_OPTIONS =
            Set.of("run", "save", "expect", "file", "fails", "isolated", "hide", "hidelines", "hl", "linenos");

    private static final Pattern LANGUAGE =
            Pattern.compile("\\.?+([\\w#.+-]++)(?=[ {,]|$)", Pattern.UNICODE_CHARACTER_CLASS);
    /** A name, which {@code ="value"}, {@code ='value'} or {@code =value} may follow. A doubled last quote is harmless. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?<name>[^ ,=]++)(?:=(?:(?<quoted>\"[^\"]*+\"|'[^']*+')[\"']*+|(?<bare>\\S*+)))?+");

    /** Returns null for text that is plainly no header, such as the rest of a code span. */
    static @Nullable FenceHeader parse(String text) {
        Matcher word = LANGUAGE.matcher(text);
        String language = word.lookingAt() ? word.group(1) : "";
        String rest = language.isEmpty() ? text : text.substring(word.end());
        boolean wellFormed = language.isEmpty() || rest.isEmpty() || rest.startsWith(" ");
        rest = rest.strip();
        boolean braced = rest.startsWith("{") && rest.endsWith("}");
        String id = "";
        List<String> classes = new ArrayList<>();
        Map<String, String> options = new LinkedHashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(braced ? rest.substring(1, rest.length() - 1) : rest);
        while (attribute.find()) {
            String name = attribute.group("name");
            String quoted = attribute.group("quoted");
            String bare = attribute.group("bare");
            String value =
                    quoted == null ? Objects.requireNonNullElse(bare, name) : quoted.substring(1, quoted.length() - 1);
            wellFormed &= braced || bare == null;
            if (quoted == null && attribute.group().contains("```")) {
                return null;
            } else if (braced && name.startsWith(".")) {
                classes.add(name.substring(1));
            } else if (braced && (name.startsWith("#") || name.equals("id"))) {
                id = name.equals("id") ? value : name.substring(1);
            } else {
                options.put(name, value);
            }
        }
        if (language.isEmpty() && !classes.isEmpty()) {
            language = classes.remove(0);
        }
        return new FenceHeader(language, id, classes, options, braced, wellFormed);
    }

    boolean usesGalleyOptions() {
        return language.equals("expect") || options.keySet().stream().anyMatch(GALLEY_OPTIONS::contains);
    }

    /** Whether MkDocs takes the line for the start of a fence, given the options that it allows outside braces. */
    boolean isValid(Predicate<String> allowed) {
        return wellFormed && (braced || options.keySet().stream().allMatch(allowed));
    }
}
