package dev.galley.scaffold;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.support.Json;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The templates in the jar. The web build lists them. */
final class BuiltInTemplates {
    private BuiltInTemplates() {}

    /** Each one's text, by its file's path within the templates folder. */
    static SortedMap<String, String> all() {
        try {
            Map<?, ?> assets = (Map<?, ?>) requireNonNull(Json.read(PackagedFiles.text("assets.json")));
            SortedMap<String, String> templates = new TreeMap<>();
            for (Object name : (List<?>) requireNonNull(assets.get("templates"))) {
                templates.put(name.toString(), PackagedFiles.text("templates/" + name));
            }
            return templates;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where {@code book} keeps its copies, or will once it has settings. */
    static Path folder(Book book) {
        return Objects.requireNonNullElse(book.layout().templates(), book.root().resolve("templates"));
    }
}
