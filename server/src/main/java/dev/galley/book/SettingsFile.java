package dev.galley.book;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code book.toml}, with the {@code MDBOOK_} variables laid over it.
 *
 * @param readable false if there is a file, and its text cannot be had
 */
record SettingsFile(SettingsTable toml, boolean readable) {
    static final String NAME = "book.toml";

    private static final String PREFIX = "MDBOOK_";

    /** Other variables with the prefix, such as {@code MDBOOK_VERSION}, are not settings. */
    private static final Set<String> TABLES = Set.of("book", "build", "rust", "output", "preprocessor", "galley");

    static SettingsFile read(TrackedReader reader, Map<String, String> environment, List<Problem> problems) {
        Path file = reader.root().resolve(NAME);
        Location whole = new Location(NAME, 0);
        String text = "";
        Object values = Map.of();
        boolean readable = true;
        try {
            if (!reader.status(file).isMissing()) {
                text = reader.text(file);
                try (JsonParser parser = new TomlFactory().createParser(text)) {
                    values = requireNonNull(Json.read(parser));
                }
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(whole, "cannot read the settings"));
            readable = false;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            int line = at == null ? 0 : Math.max(0, at.getLineNr());
            problems.add(whole.atLine(line)
                    .error("the settings are not valid TOML: " + e.getOriginalMessage())
                    .withHint(hint(
                            text.lines().skip(Math.max(0, line - 1)).findFirst().orElse(""))));
            values = InvalidTomlFallback.settings(text, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        KeyLocations lines = new KeyLocations(text);
        for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
            List<String> key = key(variable.getKey());
            if (!key.isEmpty()) {
                values = with(values, key, value(variable.getValue()));
                lines.setBy(key, variable.getKey(), variable.getValue());
            }
        }
        return new SettingsFile(new SettingsTable((Map<?, ?>) values, lines, reader, problems), readable);
    }

    /** For a line that is not TOML. The usual causes are hard to see. */
    private static String hint(String line) {
        if (line.contains("\u00a0")) {
            return "the line has a no-break space";
        }
        if (line.chars().anyMatch(c -> "“”‘’".indexOf(c) >= 0)) {
            return "write straight quotes, not curly ones";
        }
        return line.contains("\\")
                ? "in double quotes a backslash starts an escape: write / or use single quotes"
                : "a setting reads key = \"text\", under a [table] line";
    }

    /** {@code MDBOOK_OUTPUT__HTML__SITE_URL} is {@code output.html.site-url}. Empty if the variable is no setting. */
    private static List<String> key(String variable) {
        if (!variable.startsWith(PREFIX)) {
            return List.of();
        }
        List<String> key = Stream.of(variable.substring(PREFIX.length())
                        .toLowerCase(Locale.ROOT)
                        .split("__", -1))
                .map(part -> part.replace('_', '-'))
                .toList();
        return TABLES.contains(key.get(0)) ? key : List.of();
    }

    private static Object value(String text) {
        try {
            return Objects.requireNonNullElse(Json.read(text), text);
        } catch (IOException e) {
            return text;
        }
    }

    /** A copy of {@code values} with {@code key} set. A table that is given adds to the one that is there. */
    private static Object with(@Nullable Object values, List<String> key, Object value) {
        Map<Object, Object> table = new LinkedHashMap<>(values instanceof Map<?, ?> known ? known : Map.of());
        if (!key.isEmpty()) {
            table.put(key.get(0), with(table.get(key.get(0)), key.subList(1, key.size()), value));
        } else if (value instanceof Map<?, ?> given) {
            table.putAll(given);
        } else {
            return value;
        }
        return table;
    }
}
