package dev.galley.site.content;

import static java.util.Objects.requireNonNull;

import dev.galley.site.resource.Resource;
import dev.galley.support.Json;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    /**
     * The site paths of the bundles' stylesheets, in order and without duplicates. An unknown bundle name is ignored.
     */
    public static List<String> styles(Collection<String> bundles) {
        return paths(bundles, "styles");
    }

    /** The site paths of the bundles' scripts, under the same rules as {@link #styles}. */
    public static List<String> scripts(Collection<String> bundles) {
        return paths(bundles, "scripts");
    }

    /** Everything that the bundles need, including what their scripts and styles load. */
    public static List<String> all(Collection<String> bundles) {
        return Stream.of("styles", "scripts", "files")
                .flatMap(role -> paths(bundles, role).stream())
                .toList();
    }

    /** The file at {@code path} of any bundle, whether or not a page of the book loads that bundle. */
    public static Optional<Resource> find(String path) {
        return path.startsWith(FOLDER) && AllBundles.PATHS.contains(path)
                ? Optional.of(resource(path))
                : Optional.empty();
    }

    /** {@code path} must be a path that {@link #all} has returned. */
    public static Resource resource(String path) {
        return new Resource.Bundled(path.substring(FOLDER.length()));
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

    /** A lazy holder, so that the set is not built until after the first page has been served. */
    private static final class AllBundles {
        static final Set<String> PATHS =
                Set.copyOf(all(BY_NAME.keySet().stream().map(Object::toString).toList()));
    }
}
