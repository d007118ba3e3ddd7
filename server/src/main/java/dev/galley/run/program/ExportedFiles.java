package dev.galley.run.program;

import dev.galley.source.FileQuery;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the files of an export from the author's files beside them, by the export's manifest. */
final class ExportedFiles {
    private static final FileQuery<Set<String>> LISTED = FileQuery.ofText("exported paths", ExportedFiles::parse);

    private ExportedFiles() {}

    /** Whether the path is a file that Galley has exported, or a folder that holds such a file. */
    static boolean covers(Path path, TrackedReader reader) {
        Path start = reader.status(path).isFolder() ? path : path.getParent();
        for (Path folder = start; folder != null && !reader.root().startsWith(folder); folder = folder.getParent()) {
            if (reader.query(folder.resolve(FileNames.EXPORT_MANIFEST), LISTED)
                    .contains(FileNames.nfc(FileNames.relative(folder, path)))) {
                return true;
            }
        }
        return false;
    }

    /** The listed files and the folders above them, of which the export's own folder is the empty path. */
    private static Set<String> parse(String manifest) {
        Set<String> paths = new HashSet<>();
        try {
            if (!manifest.isEmpty()
                    && Json.read(manifest) instanceof Map<?, ?> fields
                    && fields.get("files") instanceof List<?> files) {
                for (Object file : files) {
                    String path = FileNames.nfc(String.valueOf(file));
                    while (paths.add(path)) {
                        path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
                    }
                }
            }
        } catch (IOException damaged) {
            // A damaged manifest lists nothing.
        }
        return paths;
    }
}
