package dev.galley.book;

import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.List;

/**
 * The globs of a setting that names files, such as the files to exclude. A pattern may start at either of two folders,
 * and a pattern without a slash matches a name at any depth. A backslash is read as a slash.
 */
public record PathPatterns(Path root, Path src, List<Glob> globs) {
    public static PathPatterns of(Path root, Path src, List<Glob> written) {
        List<Glob> globs = written.stream()
                .flatMap(glob -> Glob.expandBraces(glob.pattern().strip().replace('\\', '/')).stream())
                .map(Glob::atAnyDepth)
                .toList();
        return new PathPatterns(root, src, globs);
    }

    /** Whether a pattern matches {@code file} or a folder above it. */
    public boolean covers(Path file) {
        if (globs.isEmpty()) {
            return false;
        }
        List<String> paths = List.of(FileNames.relative(root, file), FileNames.relative(src, file));
        return globs.stream().anyMatch(glob -> paths.stream().anyMatch(glob::covers));
    }
}
