package dev.galley.source;

import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the files that Galley exported from the author's, in a folder that holds both. */
public final class ExportedFiles {
    private static final FileQuery<Set<String>> LISTED = FileQuery.ofText("manifest", ExportedFiles::parse);

    private ExportedFiles() {}

    /** Whether {@code path} is a file that the manifest of an export lists, or a folder that holds such a file. */
    public static boolean covers(Path path, TrackedReader reader) {
        FileStatus status = reader.status(path);
        Path real = status.real();
        Path innermost = status.isFolder() ? real : real.getParent();
        // No export holds the book.
        return Stream.iterate(
                        innermost, above -> above != null && !reader.root().startsWith(above), Path::getParent)
                .anyMatch(export -> Stream.of(FileNames.EXPORT_MANIFEST, FileNames.OUTPUTS_MANIFEST)
                        .anyMatch(manifest -> reader.query(export.resolve(manifest), LISTED)
                                .contains(FileNames.relative(export, real))));
    }

    /** The paths that the text of a manifest lists. */
    public static List<String> listedIn(String manifest) throws IOException {
        return !manifest.isEmpty()
                        && Json.read(manifest) instanceof Map<?, ?> fields
                        && fields.get("files") instanceof List<?> files
                ? files.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** The listed files and the folders above them, of which the export's own folder is the empty path. */
    private static Set<String> parse(String manifest) {
        Set<String> paths = new HashSet<>();
        try {
            for (String file : listedIn(manifest)) {
                String path = file;
                while (paths.add(path)) {
                    path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
                }
            }
        } catch (IOException damaged) {
            // A damaged manifest lists nothing.
        }
        return paths;
    }
}
