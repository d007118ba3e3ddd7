package dev.galley.format.booktoml;

import static java.util.Objects.requireNonNull;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import java.io.IOException;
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

    /** The file, whose values no variable has changed. */
    private final TomlFile file;

    private final TrackedReader reader;

    private BookToml(Map<?, ?> values, TomlFile file, TrackedReader reader) {
        this.values = values;
        this.file = file;
        this.reader = reader;
    }

    /**
     * The {@code [galley]} tables of another format's settings file. The format gives its own settings with
     * {@link #with}, and {@link #toSettings} supplies the defaults for the rest.
     */
    public static BookToml ofGalleyTables(TomlFile file, TrackedReader reader) {
        Object galley = file.values().get("galley");
        Map<?, ?> values = galley == null ? Map.of() : Map.of("galley", galley);
        return new BookToml(values, new TomlFile(values, file.locations(), file.readable(), List.of()), reader);
    }

    /** A copy in which a dotted key of {@code book.toml} has {@code value}, which must be valid for that key. */
    public BookToml with(String key, Object value) {
        return new BookToml(
                (Map<?, ?>) withValue(values, List.of(key.split("\\.", -1)), value, inner -> true), file, reader);
    }

    /** Parses the file and the variables. Nothing is validated or reported until {@link #toSettings}. */
    public static BookToml read(TrackedReader reader, Map<String, String> environment) {
        TomlFile file = TomlFile.read(FILE_NAME, reader, text -> InvalidTomlFallback.settings(text, reader));
        Object values = file.values();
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
            file.locations().setByVariable(key, variable, written, value);
        }
        return new BookToml((Map<?, ?>) values, file, reader);
    }

    /** Validates every setting, and adds what is wrong with the file or its values to {@code problems}. */
    public Settings toSettings(List<Problem> problems) {
        problems.addAll(file.problems());
        return SettingsReader.read(
                new SettingsTable(values, file.locations(), reader, problems),
                silentTable(file.values()),
                file.readable(),
                reader);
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
        return new SettingsTable(table, file.locations(), reader, new ArrayList<>());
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
