package dev.galley.site.content;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.page.html.Icons;
import dev.galley.site.generate.SearchFiles;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.ThemeAssets;
import dev.galley.support.Json;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Galley's own scripts and styles, in named sets that a page asks for. The web build writes the list. */
public final class Bundles {
    /** The folder of a site that holds everything that is Galley's own. */
    public static final String FOLDER = "_galley/";

    private static final String BASE = "base";

    private static final Map<?, ?> BY_NAME = load();

    private Bundles() {}

    private static Map<?, ?> load() {
        try {
            Map<?, ?> manifest = (Map<?, ?>) requireNonNull(Json.read(PackagedFiles.text("assets.json")));
            return (Map<?, ?>) requireNonNull(manifest.get("bundles"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names of those that a book's settings call for. */
    public static List<String> ofEveryPage(Book book) {
        List<String> names = new ArrayList<>(List.of(BASE));
        if (book.settings().search().enable()) {
            names.add(SearchFiles.BUNDLE);
        }
        if (!book.settings().hosting().repositoryUrl().isEmpty()) {
            names.add(Icons.BUNDLE);
        }
        // Scripts written for mdBook call hljs on every page.
        if (!ThemeAssets.scriptsOf(book).isEmpty()) {
            names.add("highlight");
        }
        return names;
    }

    /** Site paths, each once, in the order of the bundles. A name that no bundle has adds nothing. */
    public static List<String> styles(Collection<String> bundles) {
        return paths(bundles, "styles");
    }

    /** As {@link #styles}. */
    public static List<String> scripts(Collection<String> bundles) {
        return paths(bundles, "scripts");
    }

    /** Everything that the bundles need, including what their scripts and styles load. */
    public static List<String> all(Collection<String> bundles) {
        return Stream.of("styles", "scripts", "files")
                .flatMap(role -> paths(bundles, role).stream())
                .toList();
    }

    public static Optional<Resource> find(String path) {
        return Every.PATHS.contains(path)
                ? Optional.of(new Resource.Bundled(path.substring(FOLDER.length())))
                : Optional.empty();
    }

    private static List<String> paths(Collection<?> bundles, String role) {
        Set<String> paths = new LinkedHashSet<>();
        for (Object name : bundles) {
            if (BY_NAME.get(name) instanceof Map<?, ?> bundle && bundle.get(role) instanceof List<?> files) {
                files.forEach(file -> paths.add(FOLDER + file));
            }
        }
        return List.copyOf(paths);
    }

    /** Worked out on first use, which is after the first page has been answered. */
    private static final class Every {
        static final Set<String> PATHS =
                Set.copyOf(all(BY_NAME.keySet().stream().map(Object::toString).toList()));
    }
}
