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
 * The reason why a link reaches no file, as far as the file system shows.
 *
 * @param unpublishedReason why the file that the link names is not published; empty if there is no such file
 * @param name the name of the file that was probably meant
 * @param similarFile an existing file with a similar path, or null
 */
public record MissingTargetDiagnosis(
        String unpublishedReason, String name, @Nullable Path similarFile) {
    /** Diagnoses a link that is relative to {@code folder}. */
    static MissingTargetDiagnosis diagnose(Href href, Path folder, UrlScheme urls, TrackedReader reader) {
        try {
            return diagnose(href.file(urls.src(), folder, reader), urls, reader);
        } catch (UnreadableFileException e) {
            return new MissingTargetDiagnosis(String.valueOf(e.getMessage()), "", null);
        }
    }

    public static MissingTargetDiagnosis diagnose(Path named, UrlScheme urls, TrackedReader reader) {
        List<Path> candidates = candidateFiles(named);
        String unpublishedReason = candidates.stream()
                .map(file -> unpublishedReason(file, urls, reader))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
        Optional<Path> similarFile = candidates.stream()
                .filter(file -> unpublishedReason.isEmpty())
                .flatMap(file -> SimilarFileFinder.findTrackingListings(file, reader).stream())
                .filter(file -> !urls.exclusions().excludes(file))
                .findFirst();
        return new MissingTargetDiagnosis(
                unpublishedReason, FileNames.name(candidates.get(0)), similarFile.orElse(null));
    }

    /**
     * The files that a link may mean. A link to a page may be written as the page's URL, without an extension, or as
     * the page's folder.
     */
    private static List<Path> candidateFiles(Path named) {
        String name = FileNames.name(named);
        Path markdown = named.resolveSibling(FileNames.withoutExtension(name) + ".md");
        return switch (FileNames.extension(name)) {
            case "html" -> List.of(markdown, named);
            case "" -> List.of(markdown, named.resolve("README.md"), named.resolve("index.md"), named);
            default -> List.of(named);
        };
    }

    private static String unpublishedReason(Path file, UrlScheme urls, TrackedReader reader) {
        if (FileNames.hiddenParts(FileNames.relative(urls.src(), file)).anyMatch(name -> name.startsWith("."))) {
            return "a file or folder whose name starts with a dot is never published";
        }
        FileStatus status = reader.status(file);
        return switch (status.kind()) {
            case MISSING -> "";
            case FOLDER -> "it is a folder without a README.md or index.md";
            case UNUSABLE, OUT_OF_BOUNDS -> status.reason();
            case FILE -> exclusionReason(file, urls.exclusions(), reader);
        };
    }

    private static String exclusionReason(Path file, Exclusions exclusions, TrackedReader reader) {
        if (exclusions.dropped().contains(file)) {
            return "a preprocessor took it out of the book";
        }
        if (exclusions.excludes(file)) {
            return exclusions.settingFor(file) + " keeps it out of the site";
        }
        return reader.stamp(file).isEmpty() ? "permission denied" : "";
    }
}
