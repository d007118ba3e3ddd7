package dev.galley.site;

import dev.galley.book.Exclusions;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.source.FileNames;
import dev.galley.source.NearestFile;
import dev.galley.source.Probe;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the files say about a link that reaches none of them.
 *
 * @param obstacle why the file that it names is not published; empty if there is no such file
 * @param name the name of the file that was probably meant
 * @param nearest a file with a path like it
 */
record Advice(String obstacle, String name, @Nullable Path nearest) {
    /** For a link that starts at {@code folder}. */
    static Advice on(Href href, Path folder, Urls urls, Reads reads) {
        try {
            return on(href.file(urls.src(), folder, reads), urls, reads);
        } catch (UnreadableException e) {
            return new Advice(String.valueOf(e.getMessage()), "", null);
        }
    }

    static Advice on(Path named, Urls urls, Reads reads) {
        List<Path> meant = meant(named);
        String obstacle = meant.stream()
                .map(file -> obstacle(file, urls, reads))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
        Optional<Path> nearest = meant.stream()
                .filter(file -> obstacle.isEmpty())
                .flatMap(file -> NearestFile.byListings(file, reads).stream())
                .filter(file -> !urls.exclusions().cover(file))
                .findFirst();
        return new Advice(obstacle, FileNames.name(meant.get(0)), nearest.orElse(null));
    }

    /** A link to a page may be written as its URL, without an ending, or as its folder. */
    private static List<Path> meant(Path named) {
        String name = FileNames.name(named);
        Path markdown = named.resolveSibling(FileNames.withoutExtension(name) + ".md");
        return switch (FileNames.extension(name)) {
            case "html" -> List.of(markdown, named);
            case "" -> List.of(markdown, named.resolve("README.md"), named.resolve("index.md"), named);
            default -> List.of(named);
        };
    }

    private static String obstacle(Path file, Urls urls, Reads reads) {
        if (FileNames.hiddenParts(FileNames.relative(urls.src(), file)).anyMatch(name -> name.startsWith("."))) {
            return "a file or folder whose name starts with a dot is never published";
        }
        Probe probe = reads.probe(file);
        return switch (probe.kind()) {
            case MISSING -> "";
            case FOLDER -> "it is a folder without a README.md or index.md";
            case UNUSABLE, OUT_OF_BOUNDS -> probe.reason();
            case FILE -> withheld(file, urls.exclusions(), reads);
        };
    }

    private static String withheld(Path file, Exclusions exclusions, Reads reads) {
        if (exclusions.dropped().contains(file)) {
            return "a preprocessor took it out of the book";
        }
        if (exclusions.cover(file)) {
            return "galley.exclude keeps it out of the site";
        }
        return reads.stamp(file).isEmpty() ? "permission denied" : "";
    }
}
