package dev.galley.format.booktoml;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values in {@code book.toml}, overridden by the {@code MDBOOK_} variables. A book need not have either. */
public final class BookToml {
    public static final String FILE_NAME = "book.toml";

    private static final String VARIABLE_PREFIX = "MDBOOK_";

    /** Other variables with the prefix, such as {@code MDBOOK_VERSION}, are not settings. */
    private static final Set<String> TOP_LEVEL_TABLES =
            Set.of("book", "build", "rust", "output", "preprocessor", "galley");

    private final Map<?, ?> values;

    /** The values before any variable has changed them. */
    private final Map<?, ?> fileValues;

    private final KeyLocations locations;
    private final TrackedReader reader;
    private final List<Problem> fileProblems;

    /** False if the file exists and its text cannot be read. */
    private final boolean readable;

    private BookToml(
            Map<?, ?> values,
            Map<?, ?> fileValues,
            KeyLocations locations,
            TrackedReader reader,
            List<Problem> fileProblems,
            boolean readable) {
        this.values = values;
        this.fileValues = fileValues;
        this.locations = locations;
        this.reader = reader;
        this.fileProblems = fileProblems;
        this.readable = readable;
    }

    /** Parses the file and the variables. Nothing is validated or reported until {@link #toSettings}. */
    public static BookToml read(TrackedReader reader, Map<String, String> environment) {
        List<Problem> problems = new ArrayList<>();
        Path file = reader.root().resolve(FILE_NAME);
        Location wholeFile = new Location(FILE_NAME, 0);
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
            problems.add(e.at(wholeFile, "cannot read the settings"));
            readable = false;
        } catch (JsonProcessingException e) {
            JsonLocation position = e.getLocation();
            int line = position == null ? 0 : Math.max(0, position.getLineNr());
            problems.add(wholeFile
                    .atLine(line)
                    .error("the settings are not valid TOML: " + e.getOriginalMessage())
                    .withHint(syntaxHint(
                            text.lines().skip(Math.max(0, line - 1)).findFirst().orElse(""))));
            values = InvalidTomlFallback.settings(text, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<?, ?> fileValues = (Map<?, ?>) values;
        KeyLocations locations = new KeyLocations(text);
        // A variable for a whole table is applied before the variables for its keys.
        List<String> variables = environment.keySet().stream()
                .filter(variable -> !keyOf(variable).isEmpty())
                .sorted(Comparator.comparing(
                                (String variable) -> keyOf(variable).size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (String variable : variables) {
            List<String> key = keyOf(variable);
            String written = requireNonNull(environment.get(variable));
            Object value = parseValue(written);
            values = withValue(values, key, value, keptKeys(key));
            locations.setByVariable(key, variable, written, value);
        }
        return new BookToml((Map<?, ?>) values, fileValues, locations, reader, problems, readable);
    }

    /** Validates every setting, and adds what is wrong with the file or its values to {@code problems}. */
    public Settings toSettings(List<Problem> problems) {
        problems.addAll(fileProblems);
        return SettingsReader.read(
                new SettingsTable(values, locations, reader, problems), silentTable(fileValues), readable, reader);
    }

    /** The folder that {@code book.src} names, if that setting is present and valid. */
    public Optional<Path> sourceFolder() {
        return silentTable(values).table("book").file("src").map(Settings.FileSetting::file);
    }

    /** Whether {@code README.md} becomes {@code index.html}, which is the work of mdBook's index preprocessor. */
    public boolean readmeIsIndex() {
        return SettingsReader.runsDefaultPreprocessor(silentTable(values), "index");
    }

    /** A top-level table, with its problems discarded because {@link #toSettings} reports them. */
    private SettingsTable silentTable(Map<?, ?> table) {
        return new SettingsTable(table, locations, reader, new ArrayList<>());
    }

    /** The hint for a line that is not valid TOML. The common causes are characters that are hard to spot. */
    private static String syntaxHint(String line) {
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
    private static List<String> keyOf(String variable) {
        if (!variable.startsWith(VARIABLE_PREFIX)) {
            return List.of();
        }
        List<String> key = Stream.of(variable.substring(VARIABLE_PREFIX.length())
                        .toLowerCase(Locale.ROOT)
                        .split("__|\\.", -1))
                .map(part -> part.replace('_', '-'))
                .toList();
        return TOP_LEVEL_TABLES.contains(key.get(0)) ? key : List.of();
    }

    /** A variable's value is JSON if it parses as JSON, and otherwise text. */
    private static Object parseValue(String text) {
        try {
            return Objects.requireNonNullElse(Json.read(text), text);
        } catch (IOException e) {
            return text;
        }
    }

    /**
     * The keys that survive when a variable replaces the table at {@code key}. Without {@code book.src} the book would
     * not be found, and without {@code galley.exclude} its drafts would be published.
     */
    private static Predicate<Object> keptKeys(List<String> key) {
        return inner -> key.get(0).equals("galley") || (key.equals(List.of("book")) && inner.equals("src"));
    }

    /** A copy of {@code values} with {@code key} set. A table replaces the table that is there, apart from {@code kept}. */
    private static Object withValue(@Nullable Object values, List<String> key, Object value, Predicate<Object> kept) {
        Map<Object, Object> table = new LinkedHashMap<>(values instanceof Map<?, ?> known ? known : Map.of());
        if (!key.isEmpty()) {
            table.put(key.get(0), withValue(table.get(key.get(0)), key.subList(1, key.size()), value, kept));
        } else if (value instanceof Map<?, ?> given) {
            table.keySet().removeIf(kept.negate());
            table.putAll(given);
        } else {
            return value;
        }
        return table;
    }
}
