package dev.galley.format.mkdocs.markdown.container;

import static java.util.Objects.requireNonNullElse;

import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * The start of a block of {@code pymdownx.blocks}: {@code /// name | argument}, and the indented lines of YAML below.
 *
 * @param argument null if the line has no bar
 * @param length the number of lines
 */
record SlashOpening(
        Line line, String slashes, String name, @Nullable String argument, Map<?, ?> options, int length) {
    static final Pattern FIRST_LINE =
            Pattern.compile("(?Us) {0,3}+(?<slashes>/{3,}+) *+(?<name>[\\w-]++) *+(?:\\| *+(?<argument>.*+))?\\z");

    /** One of {@code #id}, {@code .class} and, within brackets, {@code name}, {@code name=a} or {@code name="a b"}. */
    private static final Pattern SELECTOR_PART = Pattern.compile("(?U)(?<sign>[#.\\[ ])(?<name>[\\w-]++)"
            + "(?: *+= *+(?:(?<quote>[\"'])(?<quoted>.*?)(?:\\k<quote>|$)|(?<bare>[\\w-]++)))?");

    private static final List<String> OPTIONS = List.of("attrs", "type", "open", "new", "select", "markdown");

    /** Reads the opening that {@code lines} start with. The result is null if the indented lines are not options. */
    static @Nullable SlashOpening read(List<Line> lines, Matcher firstLine) {
        List<Line> yaml = ChunkParser.leadingIndented(ChunkParser.from(lines, 1), ChunkParser.INDENT);
        Map<?, ?> options = yaml.isEmpty() ? Map.of() : options(yaml);
        return options == null
                ? null
                : new SlashOpening(
                        lines.get(0),
                        firstLine.group("slashes"),
                        firstLine.group("name").toLowerCase(Locale.ROOT),
                        firstLine.group("argument"),
                        options,
                        1 + yaml.size());
    }

    private static @Nullable Map<?, ?> options(List<Line> yaml) {
        try {
            Object value = new Load(LoadSettings.builder().build()).loadFromString(new RawText(yaml).text());
            return requireNonNullElse(value, Map.of()) instanceof Map<?, ?> map
                            && map.keySet().stream().allMatch(key -> OPTIONS.contains(scalar(key)))
                    ? map
                    : null;
        } catch (YamlEngineException | StackOverflowError e) {
            return null;
        }
    }

    private static String scalar(@Nullable Object value) {
        return value == null || value instanceof Map || value instanceof Collection ? "" : value.toString();
    }

    /** The argument, or {@code defaultTitle} if the line has no bar. */
    Line title(String defaultTitle) {
        return line.withText(requireNonNullElse(argument, defaultTitle));
    }

    String text(String option) {
        return scalar(options.get(option));
    }

    boolean flag(String option) {
        return text(option).matches("(?i)true|yes|on");
    }

    /** Whether MkDocs leaves the block's content unparsed. */
    boolean isRaw() {
        return text("markdown").equals("raw")
                || (name.equals("html") && title("").text().matches("(?:pre|code|script|style|textarea|math)\\b.*"));
    }

    /**
     * The attributes of the block's element: {@code defaults}, then those of a selector such as {@code
     * #id.class[name=value]}, then those of the option {@code attrs}. Classes add up, and of any other the last counts.
     */
    Map<String, String> attributes(Map<String, String> defaults, String selector) {
        Map<String, String> attributes = new LinkedHashMap<>(defaults);
        for (Matcher part = SELECTOR_PART.matcher(selector); part.find(); ) {
            String word = part.group("name");
            String value = requireNonNullElse(part.group("quoted"), requireNonNullElse(part.group("bare"), word));
            switch (part.group("sign")) {
                case "#" -> addAttribute(attributes, "id", word);
                case "." -> addAttribute(attributes, "class", word);
                default -> addAttribute(attributes, word, value);
            }
        }
        if (options.get("attrs") instanceof Map<?, ?> given) {
            given.forEach((name, value) -> addAttribute(attributes, scalar(name), scalar(value)));
        }
        return attributes;
    }

    private static void addAttribute(Map<String, String> attributes, String name, String value) {
        if (name.matches("[\\w:-]++")) {
            attributes.merge(name, value, (old, added) -> name.equals("class") ? (old + " " + added).strip() : added);
        }
    }
}
