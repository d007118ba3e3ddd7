package dev.galley.source;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The files and folders that a commit has and its checkout lacks, such as submodules. Whoever changes them must refresh
 * the {@link SourceTree} at their paths.
 *
 * @param reasons why each is left out, by its path from {@code checkout}
 */
public record OmittedFiles(Path checkout, Supplier<Map<String, String>> reasons) {
    public static final OmittedFiles NONE = new OmittedFiles(Path.of(""), Map::of);

    /** Whether the book is a commit's checkout, and not a user's folder. */
    public boolean isOfCheckout() {
        return !equals(NONE);
    }

    /** Why {@code path}, or a folder above it, is left out. */
    Optional<String> reasonFor(Path path) {
        Map<String, String> current = reasons.get();
        return current.isEmpty()
                ? Optional.empty()
                : Stream.iterate(path, at -> at != null && at.startsWith(checkout), Path::getParent)
                        .map(at -> current.get(FileNames.relative(checkout, at)))
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** A note for each one that is in the book's folder. The others are reported by whatever needs them. */
    public List<Problem> notesWithin(Path root) {
        Map<String, String> current = reasons.get();
        if (current.isEmpty()) {
            return List.of();
        }
        String folder = root.equals(checkout) ? "" : FileNames.relative(checkout, root) + "/";
        return current.entrySet().stream()
                .filter(omitted -> omitted.getKey().startsWith(folder))
                .map(omitted -> new Location(omitted.getKey().substring(folder.length()), 0)
                        .note("this is left out: " + omitted.getValue())
                        .withHint("to see it, serve the book from a work tree that has it"))
                .toList();
    }
}
