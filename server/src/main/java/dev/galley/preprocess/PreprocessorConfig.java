package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code book.toml} as preprocessors are given it: without Galley's own keys, which strict ones refuse. */
final class PreprocessorConfig {
    /** mdBook 0.5's own types refuse any other key in these tables, and any other table. */
    private static final Map<String, Set<String>> KNOWN_KEYS = Map.of(
            "book", Set.of("title", "authors", "description", "src", "language", "text-direction"),
            "build", Set.of("build-dir", "create-missing", "use-default-preprocessors", "extra-watch-dirs"),
            "rust", Set.of("edition"));

    private static final Set<String> OPEN_TABLES = Set.of("output", "preprocessor");

    private PreprocessorConfig() {}

    /** @param old whether it is for mdBook 0.4 alone, which takes any key */
    static Map<Object, Object> of(Book book, boolean old) {
        Map<Object, Object> config = copy(book.settings().preprocessing().config());
        config.remove("galley");

        String src = FileNames.relative(book.root(), book.layout().src());
        Map<Object, Object> about =
                copy(Json.object("authors", List.of(), "language", "en", "src", src.isEmpty() ? "." : src));
        about.putAll(copy(config.get("book")));
        config.put("book", about);

        Map<Object, Object> preprocessors = copy(config.get("preprocessor"));
        preprocessors.replaceAll((name, written) -> {
            Map<Object, Object> table = copy(written);
            table.keySet().removeIf(key -> key.toString().startsWith("galley-"));
            return table;
        });
        config.put("preprocessor", preprocessors);

        if (!old) {
            config.keySet().removeIf(name -> !KNOWN_KEYS.containsKey(name) && !OPEN_TABLES.contains(name));
            KNOWN_KEYS.forEach((name, keys) -> config.computeIfPresent(name, (same, written) -> {
                Map<Object, Object> table = copy(written);
                table.keySet().retainAll(keys);
                return table;
            }));
        }
        return config;
    }

    private static Map<Object, Object> copy(@Nullable Object table) {
        return new LinkedHashMap<>(table instanceof Map<?, ?> given ? given : Map.of());
    }
}
