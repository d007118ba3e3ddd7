package dev.galley.book;

import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import dev.galley.support.Suggestions;
import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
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

    /** What to tell the user if a pattern covers none of {@code files}, since that is most likely a slip. */
    public Optional<String> unmatched(Collection<Path> files, String whatTheyAre) {
        return patterns.stream()
                .filter(pattern -> files.stream().noneMatch(file -> covers(pattern, file)))
                .findFirst()
                .map(pattern -> {
                    String hint = Suggestions.hint(
                            pattern,
                            files.stream().flatMap(this::names).sorted().toList());
                    return "--only " + pattern + " matches no " + whatTheyAre + " ("
                            + (hint.isEmpty() ? "it starts from the book's folder" : hint) + ")";
                });
    }

    private boolean covers(String pattern, Path file) {
        String wanted = composed(pattern.replace(File.separatorChar, '/'));
        // A real name may have brackets, and one copied from Windows has backslashes; neither is meant as a glob.
        String literal = wanted.replace('\\', '/').replaceAll("^\\./|/$", "") + "/";
        Stream<String> names = wanted.startsWith("/")
                ? Stream.of(file.toString().replace(File.separatorChar, '/').replaceFirst("^/", ""))
                : names(file);
        return names.map(FileSelection::composed)
                .anyMatch(name -> (name + "/").startsWith(literal) || new Glob(wanted).covers(name));
    }

    private Stream<String> names(Path file) {
        return (file.startsWith(src) ? Stream.of(root, src) : Stream.of(root))
                .map(folder -> FileNames.relative(folder, file));
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
