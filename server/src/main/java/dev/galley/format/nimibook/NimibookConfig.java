package dev.galley.format.nimibook;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.InvalidTomlFallback;
import dev.galley.format.booktoml.TomlFile;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * nimibook's settings. They come from {@code nimib.toml}, and then from the assignments in the Nim file that declares
 * the contents. Keys are compared as Nim compares names, so {@code src_dir} is {@code srcDir}.
 */
public final class NimibookConfig {
    public static final String FILE_NAME = "nimib.toml";

    private static final String NIMIB = "nimib";
    private static final String NIMIBOOK = "nimibook";
    private static final String GALLEY = "galley";

    private static final String WHALE_ICON = "<link rel=\"icon\" href=\"data:image/svg+xml,"
            + "<svg xmlns=%22http://www.w3.org/2000/svg%22 viewBox=%220 0 100 100%22>"
            + "<text y=%22.9em%22 font-size=%2280%22>🐳</text></svg>\">";

    /** A setting, with the table that holds it and nimibook's default. */
    public enum Key {
        SRC_DIR(NIMIB, "srcDir", ""),
        HOME_DIR(NIMIB, "homeDir", ""),
        TITLE(NIMIBOOK, "title", "My book"),
        LANGUAGE(NIMIBOOK, "language", "en-us"),
        DESCRIPTION(NIMIBOOK, "description", "a book built with nimibook"),
        DEFAULT_THEME(NIMIBOOK, "default_theme", "light"),
        PREFERRED_DARK_THEME(NIMIBOOK, "preferred_dark_theme", "navy"),
        GIT_REPOSITORY_URL(NIMIBOOK, "git_repository_url", ""),
        GIT_REPOSITORY_ICON(NIMIBOOK, "git_repository_icon", "fa-github"),
        PLAUSIBLE_ANALYTICS_URL(NIMIBOOK, "plausible_analytics_url", ""),
        FAVICON_ESCAPED(NIMIBOOK, "favicon_escaped", WHALE_ICON);

        private final String table;
        private final String nimName;
        private final String defaultValue;

        Key(String table, String nimName, String defaultValue) {
            this.table = table;
            this.nimName = nimName;
            this.defaultValue = defaultValue;
        }

        public String nimName() {
            return nimName;
        }

        /** Early versions of nimibook call the title {@code book_title}. */
        private static Optional<Key> named(String name) {
            String normalized = NimToken.normalizeName(name).replace("booktitle", "title");
            return Stream.of(values())
                    .filter(key -> NimToken.normalizeName(key.nimName).equals(normalized))
                    .findFirst();
        }
    }

    /** The value that a book gives a setting. */
    public record Value(String text, Location location) {}

    /** A setting or statement that Galley does not act on. The hint may be empty. */
    public record Ignored(String code, Location location, String hint) {}

    private final TomlFile toml;
    private final Map<Key, Value> values = new EnumMap<>(Key.class);
    private final List<Ignored> ignored = new ArrayList<>();

    private NimibookConfig(TomlFile toml) {
        this.toml = toml;
    }

    /**
     * Reads {@code nimib.toml}, and adds its errors to {@code errors}. Without that file the folders are {@code book}
     * and {@code docs}. A folder that the file does not name is the book's own folder.
     */
    public static NimibookConfig read(TrackedReader reader, Collection<Problem> errors) {
        NimibookConfig config = new NimibookConfig(TomlFile.read(FILE_NAME, reader, NimibookConfig::recover));
        errors.addAll(config.toml.problems());
        if (reader.status(reader.root().resolve(FILE_NAME)).isMissing() || !config.toml.readable()) {
            config.values.put(Key.SRC_DIR, new Value("book", new Location(FILE_NAME, 0)));
            config.values.put(Key.HOME_DIR, new Value("docs", new Location(FILE_NAME, 0)));
        }
        config.toml.values().forEach((name, content) -> config.readTable(name.toString(), content, errors));
        return config;
    }

    /** The settings that decide what is published and where, from a file that is not valid TOML. */
    private static Map<?, ?> recover(String toml) {
        Map<String, String> folders = new HashMap<>();
        for (String folder : List.of("src", "home")) {
            InvalidTomlFallback.stringsOfKey(toml, NIMIB, folder + "_?[dD]ir").stream()
                    .findFirst()
                    .ifPresent(path -> folders.put(folder + "Dir", path));
        }
        return Map.of(
                NIMIB, folders, GALLEY, Map.of("exclude", InvalidTomlFallback.stringsOfKey(toml, GALLEY, "exclude")));
    }

    private void readTable(String table, Object content, Collection<Problem> errors) {
        Location location = toml.locations().of(List.of(table));
        if (table.equals(NIMIB) || table.equals(NIMIBOOK)) {
            if (content instanceof Map<?, ?> keys) {
                keys.forEach((name, value) -> readKey(table, name.toString(), value, errors));
            } else {
                errors.add(location.error(table + " must be a table, not " + Json.write(content)));
            }
        } else if (!table.equals(GALLEY)) {
            ignore(table + " = " + Json.write(content), location, hintFor(table, List.of(NIMIB, NIMIBOOK, GALLEY)));
        }
    }

    private void readKey(String table, String name, Object value, Collection<Problem> errors) {
        Location location = toml.locations().of(List.of(table, name));
        String code = table + "." + name + " = " + Json.write(value);
        if (Key.named(name).filter(key -> key.table.equals(table)).isEmpty()) {
            ignore(
                    code,
                    location,
                    hintFor(name, Stream.of(Key.values()).map(Key::nimName).toList()));
        } else if (value instanceof String text) {
            set(name, text, code, location);
        } else {
            String found = value instanceof Map ? "a table" : Json.write(value);
            errors.add(location.error(table + "." + name + " must be text in quotes, not " + found));
        }
    }

    private static String hintFor(String name, List<String> known) {
        return Key.named(name)
                .map(key -> "it belongs under [" + key.table + "]")
                .orElseGet(() -> Suggestions.hint(name, known));
    }

    static boolean isSetting(String name) {
        return Key.named(name).isPresent();
    }

    /** Records a setting that the book gives in {@code code}. */
    void set(String name, String text, String code, Location location) {
        Key key = Key.named(name).orElse(null);
        if (key != null) {
            values.put(key, new Value(text, location));
        }
        if (!text.isEmpty() && (key == null || key == Key.PLAUSIBLE_ANALYTICS_URL)) {
            ignore(code, location, key == null ? "" : "put Plausible's script in theme/head.hbs");
        }
    }

    void ignore(String code, Location location, String hint) {
        ignored.add(new Ignored(code, location, hint));
    }

    /** The value that the book gives a setting, unless that value is empty. */
    public Optional<Value> written(Key key) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !value.text().isEmpty());
    }

    /** The value of a setting, or else nimibook's default. */
    public String get(Key key) {
        return written(key).map(Value::text).orElse(key.defaultValue);
    }

    Location location(Key key) {
        return written(key).map(Value::location).orElse(new Location(FILE_NAME, 0));
    }

    /** The settings of the table {@code [nimibook]}, by nimibook's names. */
    Map<String, String> byNimName() {
        Map<String, String> all = new TreeMap<>();
        Stream.of(Key.values())
                .filter(key -> key.table.equals(NIMIBOOK))
                .forEach(key -> all.put(key.nimName, get(key)));
        return all;
    }

    public List<Ignored> ignored() {
        return ignored;
    }

    public TomlFile toml() {
        return toml;
    }

    /** A scheme that only the book's own stylesheets define gives way to the built-in scheme that is most like it. */
    public String scheme(Key key, Collection<Problem> problems) {
        String name = get(key).strip().toLowerCase(Locale.ROOT);
        if (Settings.Theme.BUILT_IN_SCHEMES.contains(name)) {
            return name;
        }
        boolean isDark = name.contains("dark") || (key == Key.PREFERRED_DARK_THEME && !name.contains("light"));
        String substitute = isDark ? "navy" : "light";
        problems.add(location(key)
                .note("Galley has no colour scheme \"" + get(key) + "\", and uses " + substitute)
                .withHint("choose one of " + String.join(", ", Settings.Theme.BUILT_IN_SCHEMES)));
        return substitute;
    }
}
