package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings as mdBook serialises them for a plugin. Galley's own keys are removed, because strict plugins refuse
 * them.
 */
final class PreprocessorConfig {
    private static final List<String> OPTIONAL_BOOK_KEYS = List.of("title", "description", "text-direction");
    private static final Set<String> FREE_FORM_TABLES = Set.of("output", "preprocessor");

    private static final Map<String, Object> BUILD_DEFAULTS = Map.of(
            "build-dir",
            "book",
            "create-missing",
            true,
            "use-default-preprocessors",
            true,
            "extra-watch-dirs",
            List.of());

    private PreprocessorConfig() {}

    static Map<String, @Nullable Object> of(Book book, MdBookVersion version) {
        Map<String, @Nullable Object> written =
                sorted(book.settings().preprocessing().config());
        Map<String, @Nullable Object> config = new TreeMap<>();
        if (version.is04()) {
            // mdBook 0.4 passes on the tables that it does not know, and 0.5 refuses them.
            config.putAll(written);
            config.keySet().removeAll(Set.of("galley", "build", "rust"));
        }
        config.put("book", bookTable(book, sorted(written.get("book")), version));

        Map<String, @Nullable Object> build = new TreeMap<>(BUILD_DEFAULTS);
        build.replaceAll(sorted(written.get("build"))::getOrDefault);
        if (!build.equals(BUILD_DEFAULTS)) {
            config.put("build", build);
        }
        Object edition = sorted(written.get("rust")).get("edition");
        if (edition != null) {
            config.put("rust", Map.of("edition", edition.toString()));
        }
        for (String group : FREE_FORM_TABLES) {
            Map<String, @Nullable Object> tables = sorted(written.get(group));
            for (Object table : tables.values()) {
                if (table instanceof Map<?, ?> keys) {
                    keys.keySet().removeIf(key -> key.toString().startsWith("galley-"));
                }
            }
            if (!tables.isEmpty()) {
                config.put(group, tables);
            }
        }
        return config;
    }

    /** Only mdBook 0.5 writes null for a missing value. A plugin for 0.4 reads TOML values, and fails on a null. */
    private static Map<String, @Nullable Object> bookTable(
            Book book, Map<String, @Nullable Object> written, MdBookVersion version) {
        Map<String, @Nullable Object> table = new TreeMap<>();
        for (String key : OPTIONAL_BOOK_KEYS) {
            if (written.get(key) != null || version.is05()) {
                table.put(key, Objects.toString(written.get(key), null));
            }
        }
        table.put("authors", book.settings().about().authors());
        table.put("language", book.settings().about().language());
        String folder = FileNames.relative(book.root(), book.layout().src());
        Object src = written.getOrDefault("src", folder.isEmpty() ? "." : folder);
        if (!version.is05() || !"src".equals(src)) {
            table.put("src", src);
        }
        if (version.is04()) {
            table.put("multilingual", written.getOrDefault("multilingual", false));
        }
        return table;
    }

    /** A deep copy of a table, with its keys in order as mdBook keeps them. Any other value gives an empty table. */
    static Map<String, @Nullable Object> sorted(@Nullable Object table) {
        Map<String, @Nullable Object> copy = new TreeMap<>();
        if (table instanceof Map<?, ?> given) {
            given.forEach((key, value) -> copy.put(key.toString(), sortedValue(value)));
        }
        return copy;
    }

    private static @Nullable Object sortedValue(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(PreprocessorConfig::sortedValue).toList();
        }
        return value instanceof Map ? sorted(value) : value;
    }
}
