package dev.galley.scaffold;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.format.mdbook.MdBookFormat;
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

/** The templates in the jar, which the web build lists in {@code assets.json}. */
final class BuiltInTemplates {
    private BuiltInTemplates() {}

    /** The text of each template, by its path within the templates folder. */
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

    /** The folder for the book's copies of the templates. A book without settings gets the default folder. */
    static Path folder(Book book) {
        return Objects.requireNonNullElse(
                book.layout().templates(), book.root().resolve(MdBookFormat.TEMPLATES_FOLDER));
    }
}
