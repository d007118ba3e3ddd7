package dev.galley.site.link;

import dev.galley.book.Exclusions;
import dev.galley.book.Href;
import dev.galley.book.UrlScheme;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.FileStatus;
import dev.galley.source.SimilarFileFinder;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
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
public record MissingTargetDiagnosis(
        String obstacle, String name, @Nullable Path nearest) {
    /** For a link that starts at {@code folder}. */
    static MissingTargetDiagnosis on(Href href, Path folder, UrlScheme urls, TrackedReader reader) {
        try {
            return on(href.file(urls.src(), folder, reader), urls, reader);
        } catch (UnreadableFileException e) {
            return new MissingTargetDiagnosis(String.valueOf(e.getMessage()), "", null);
        }
    }

    public static MissingTargetDiagnosis on(Path named, UrlScheme urls, TrackedReader reader) {
        List<Path> meant = meant(named);
        String obstacle = meant.stream()
                .map(file -> obstacle(file, urls, reader))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
        Optional<Path> nearest = meant.stream()
                .filter(file -> obstacle.isEmpty())
                .flatMap(file -> SimilarFileFinder.findTrackingListings(file, reader).stream())
                .filter(file -> !urls.exclusions().excludes(file))
                .findFirst();
        return new MissingTargetDiagnosis(obstacle, FileNames.name(meant.get(0)), nearest.orElse(null));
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

    private static String obstacle(Path file, UrlScheme urls, TrackedReader reader) {
        if (FileNames.hiddenParts(FileNames.relative(urls.src(), file)).anyMatch(name -> name.startsWith("."))) {
            return "a file or folder whose name starts with a dot is never published";
        }
        FileStatus status = reader.status(file);
        return switch (status.kind()) {
            case MISSING -> "";
            case FOLDER -> "it is a folder without a README.md or index.md";
            case UNUSABLE, OUT_OF_BOUNDS -> status.reason();
            case FILE -> withheld(file, urls.exclusions(), reader);
        };
    }

    private static String withheld(Path file, Exclusions exclusions, TrackedReader reader) {
        if (exclusions.dropped().contains(file)) {
            return "a preprocessor took it out of the book";
        }
        if (exclusions.excludes(file)) {
            return exclusions.settingName() + " keeps it out of the site";
        }
        return reader.stamp(file).isEmpty() ? "permission denied" : "";
    }
}
