package dev.galley.book;

import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import dev.galley.support.Suggestions;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of a book that {@code --only} names. Each pattern is a file, a folder or a glob, from the book's folder or
 * from {@code src}. With no pattern, everything is selected.
 */
public record FileSelection(Path root, Path src, List<String> patterns) {
    public static FileSelection of(Book book, List<String> patterns) {
        return new FileSelection(book.root(), book.layout().src(), List.copyOf(patterns));
    }

    public boolean isEverything() {
        return patterns.isEmpty();
    }

    public boolean covers(Path file) {
        return isEverything() || patterns.stream().anyMatch(pattern -> covers(pattern, file));
    }

    /** The error message for the first pattern that covers none of {@code files}, which is most likely a typo. */
    public Optional<String> unmatched(Collection<Path> files, String fileDescription) {
        return patterns.stream()
                .filter(pattern -> files.stream().noneMatch(file -> covers(pattern, file)))
                .findFirst()
                .map(pattern -> {
                    String hint = Suggestions.hint(
                            pattern,
                            files.stream().flatMap(this::relativePaths).sorted().toList());
                    return "--only " + pattern + " matches no " + fileDescription + " ("
                            + (hint.isEmpty() ? "it starts from the book's folder" : hint) + ")";
                });
    }

    private boolean covers(String pattern, Path file) {
        return Glob.expandBraces(pattern).stream().anyMatch(alternative -> alternativeCovers(alternative, file));
    }

    private boolean alternativeCovers(String pattern, Path file) {
        String normalized = FileNames.nfc(pattern.replace(File.separatorChar, '/'));
        // The pattern is also tried as a plain path, because a file's name may hold brackets and a path that was
        // copied from Windows has backslashes.
        String literal = normalized.replace('\\', '/').replaceAll("^\\./|/$", "") + "/";
        Stream<String> paths = normalized.startsWith("/")
                ? Stream.of(file.toString().replace(File.separatorChar, '/').replaceFirst("^/", ""))
                : relativePaths(file);
        return paths.map(FileNames::nfc)
                .anyMatch(name -> (name + "/").startsWith(literal) || new Glob(normalized).covers(name));
    }

    private Stream<String> relativePaths(Path file) {
        return (file.startsWith(src) ? Stream.of(root, src) : Stream.of(root))
                .map(folder -> FileNames.relative(folder, file));
    }
}
