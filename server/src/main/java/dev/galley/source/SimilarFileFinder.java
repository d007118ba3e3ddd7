package dev.galley.source;

import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds a file with a slightly different path than a missing one, or with its name one folder further down or up. */
public final class SimilarFileFinder {
    private final Function<Path, List<String>> names;
    private final Predicate<Path> isFile;

    private SimilarFileFinder(Function<Path, List<String>> names, Predicate<Path> isFile) {
        this.names = names;
        this.isFile = isFile;
    }

    /**
     * Makes the reader depend on the folders' listings, which all callers share. Use this for a result that is cheap to
     * compute again.
     */
    public static Optional<Path> findTrackingListings(Path missing, TrackedReader reader) {
        Path folder = existingFolder(missing, reader);
        Path rest = folder.relativize(missing);
        return new SimilarFileFinder(reader::list, file -> reader.status(file).isFile())
                .findBelow(folder, rest)
                .or(() -> findInParent(folder, rest, reader));
    }

    /**
     * Makes the reader depend on the match alone, so that a page is not rendered again for every file added beside it.
     */
    static Optional<Path> findTrackingResult(Path missing, TrackedReader reader) {
        Path folder = existingFolder(missing, reader);
        Path rest = folder.relativize(missing);
        FileQuery<Optional<Path>> match = new FileQuery<>(
                "nearest " + rest,
                status -> status.isFolder()
                        ? new SimilarFileFinder(FileQuery::listVisible, Files::isRegularFile)
                                .findBelow(status.real(), rest)
                                .map(status.real()::relativize)
                        : Optional.empty());
        return reader.query(folder, match).map(folder::resolve).or(() -> findInParent(folder, rest, reader));
    }

    private static Path existingFolder(Path missing, TrackedReader reader) {
        Path folder = FileNames.parent(missing);
        while (reader.status(folder).isMissing() && folder.getParent() != null) {
            folder = FileNames.parent(folder);
        }
        return folder;
    }

    private static Optional<Path> findInParent(Path folder, Path rest, TrackedReader reader) {
        return Optional.of(FileNames.parent(folder).resolve(rest))
                .filter(file -> reader.status(file).isFile());
    }

    private Optional<Path> findBelow(Path folder, Path rest) {
        try {
            Optional<Path> at = Optional.of(folder);
            for (Path part : rest) {
                at = at.flatMap(
                        here -> closestName(part.toString(), names.apply(here)).map(here::resolve));
            }
            // Only names without an extension are tried as folders, or every image in a folder would cost a lookup.
            return at.filter(isFile)
                    .or(() -> names.apply(folder).stream()
                            .filter(name -> FileNames.extension(name).isEmpty())
                            .map(name -> folder.resolve(name).resolve(rest))
                            .filter(isFile)
                            .findFirst());
        } catch (InvalidPathException e) {
            // A listing can hold a name that is not valid in this system's encoding.
            return Optional.empty();
        }
    }

    /** The likeliest mistake is the letter case, and then the extension, as with logo.png for logo.svg. */
    private static Optional<String> closestName(String wanted, List<String> candidates) {
        boolean markdown = FileNames.isMarkdown(wanted);
        List<String> ofItsKind = candidates.stream()
                .filter(name -> FileNames.isMarkdown(name) == markdown)
                .toList();
        String stem = FileNames.withoutExtension(wanted);
        return Optional.of(wanted)
                .filter(ofItsKind::contains)
                .or(() -> ofItsKind.stream().filter(wanted::equalsIgnoreCase).findFirst())
                .or(() -> ofItsKind.stream()
                        .filter(name -> name.contains(".") == wanted.contains(".")
                                && FileNames.withoutExtension(name).equalsIgnoreCase(stem))
                        .findFirst())
                .or(() -> Suggestions.closest(wanted, candidates));
    }
}
