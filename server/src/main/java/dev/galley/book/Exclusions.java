package dev.galley.book;

import dev.galley.source.FileNames;
import dev.galley.source.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The files that {@code [galley] exclude} keeps out of the site. A pattern may start at the book's folder or at
 * {@code src}; one without a slash matches a name at any depth. A backslash is a slash.
 *
 * @param dropped the chapters that a preprocessor has taken out, which stay out too
 */
public record Exclusions(Path root, Path src, List<Glob> patterns, Set<Path> dropped) {
    public Exclusions {
        patterns = patterns.stream()
                .map(glob -> glob.pattern().strip().replace('\\', '/'))
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern ->
                        new Glob(pattern.lastIndexOf('/', pattern.length() - 2) < 0 ? "**/" + pattern : pattern))
                .toList();
    }

    public Exclusions(Path root, Path src, List<Glob> patterns) {
        this(root, src, patterns, Set.of());
    }

    public boolean cover(Path file) {
        if (patterns.isEmpty() || dropped.contains(file)) {
            return dropped.contains(file);
        }
        List<String> paths = List.of(FileNames.relative(root, file), FileNames.relative(src, file));
        return patterns.stream().anyMatch(glob -> paths.stream().anyMatch(glob::covers));
    }
}
