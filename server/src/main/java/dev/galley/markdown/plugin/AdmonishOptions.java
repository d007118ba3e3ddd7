package dev.galley.markdown.plugin;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What follows the word {@code admonish} on a fence. A component is null if the fence leaves it to the book's settings.
 *
 * @param directive such as {@code warning}, or empty
 * @param classes further CSS classes, separated by spaces
 */
record AdmonishOptions(
        String directive,
        @Nullable String title,
        @Nullable String id,
        String classes,
        @Nullable Boolean collapsible) {
    private static final Pattern LEADING_DIRECTIVE = Pattern.compile("([\\w-]++)(?:$|\\s++(?!=))");
    private static final Pattern KEY = Pattern.compile("(?<![\\w-])[\\w-]++ *+=");
    private static final Pattern DOTTED = Pattern.compile("([a-z]*+)(\\.[\\w.-]*+)?(?: (\".*\"))?");

    /**
     * Tries the plugin's three syntaxes in the plugin's order, and is empty if none fits:
     *
     * <ol>
     *   <li>{@code tip title="A", class="b"}, the inside of an inline TOML table
     *   <li>{@code tip title="A" class="b"}, TOML with a space in place of each line break
     *   <li>{@code tip.b "A"}, with the title as a JSON string
     * </ol>
     */
    static Optional<AdmonishOptions> parse(String text) {
        Matcher leading = LEADING_DIRECTIVE.matcher(text);
        String directive = leading.lookingAt() ? leading.group(1) : "";
        String pairs = directive.isEmpty() ? text : text.substring(leading.end());
        if (pairs.isEmpty()) {
            return of(directive, Map.of());
        }
        return toml("options = { " + pairs + " }")
                .flatMap(toml ->
                        toml.get("options") instanceof Map<?, ?> values ? of(directive, values) : Optional.empty())
                .or(() -> toml(KEY.matcher(pairs).replaceAll("\n$0")).flatMap(values -> of(directive, values)))
                .or(() -> parseDotted(text));
    }

    private static Optional<Map<?, ?>> toml(String text) {
        try (JsonParser parser = new TomlFactory().createParser(text)) {
            return Json.read(parser) instanceof Map<?, ?> values ? Optional.of(values) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** As in the plugin, an unknown key is ignored and a value of the wrong type is refused. */
    private static Optional<AdmonishOptions> of(String directive, Map<?, ?> values) {
        boolean hasRightTypes = Stream.of("type", "title", "id", "class")
                        .allMatch(key -> !values.containsKey(key) || values.get(key) instanceof String)
                && (!values.containsKey("collapsible") || values.get("collapsible") instanceof Boolean);
        if (!hasRightTypes) {
            return Optional.empty();
        }
        return Optional.of(new AdmonishOptions(
                directive.isEmpty() && values.get("type") instanceof String type ? type : directive,
                (String) values.get("title"),
                (String) values.get("id"),
                values.get("class") instanceof String classes ? classes : "",
                (Boolean) values.get("collapsible")));
    }

    private static Optional<AdmonishOptions> parseDotted(String text) {
        Matcher parts = DOTTED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            String title = parts.group(3) == null ? null : (String) Json.read(parts.group(3));
            String classes = parts.group(2) == null ? "" : parts.group(2).replace('.', ' ');
            return Optional.of(new AdmonishOptions(parts.group(1), title, null, classes, null));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
