package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import dev.galley.support.Records;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings as preprocessors receive them. Galley's own keys are removed, because strict preprocessors refuse
 * them.
 */
final class PreprocessorConfig {
    /**
     * The configuration types of mdBook 0.5 refuse any other key in these tables. They also refuse any other table,
     * apart from {@link #FREE_FORM_TABLES}.
     */
    private static final Map<String, Set<String>> KNOWN_KEYS = Map.of(
            "book", Set.of("title", "authors", "description", "src", "language", "text-direction"),
            "build", Set.of("build-dir", "create-missing", "use-default-preprocessors", "extra-watch-dirs"),
            "rust", Set.of("edition"));

    private static final Set<String> FREE_FORM_TABLES = Set.of("output", "preprocessor");

    /** The keys that mdBook always puts in the {@code [book]} table, even if the settings leave them out. */
    private record BookDefaults(List<String> authors, String language, String src) {}

    private PreprocessorConfig() {}

    /** @param forMdBook04 whether the preprocessor asked for the protocol of mdBook 0.4, which accepts any key */
    static Map<Object, Object> of(Book book, boolean forMdBook04) {
        Map<Object, Object> config = copy(book.settings().preprocessing().config());
        config.remove("galley");

        String src = FileNames.relative(book.root(), book.layout().src());
        Map<Object, Object> bookTable =
                copy(Records.toMap(new BookDefaults(List.of(), "en", src.isEmpty() ? "." : src)));
        bookTable.putAll(copy(config.get("book")));
        config.put("book", bookTable);

        Map<Object, Object> preprocessors = copy(config.get("preprocessor"));
        preprocessors.replaceAll((name, written) -> {
            Map<Object, Object> table = copy(written);
            table.keySet().removeIf(key -> key.toString().startsWith("galley-"));
            return table;
        });
        config.put("preprocessor", preprocessors);

        if (!forMdBook04) {
            config.keySet().removeIf(name -> !KNOWN_KEYS.containsKey(name) && !FREE_FORM_TABLES.contains(name));
            KNOWN_KEYS.forEach((name, keys) -> config.computeIfPresent(name, (unused, written) -> {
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
