package dev.galley.export;

import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The list of the files in an export that Galley wrote, and so may delete.
 *
 * @param files site paths
 */
public record ExportManifest(SortedSet<String> files) {
    public static final String NAME = FileNames.EXPORT_MANIFEST;

    /** A second manifest, for the files of {@code --output}, which a build of the site must not take for obsolete. */
    static final String OUTPUTS_NAME = FileNames.OUTPUTS_MANIFEST;

    private static final long FORMAT = 1;

    /** The content of the file. */
    private record Stored(long format, SortedSet<String> files) {}

    static ExportManifest of(Collection<String> files) {
        return new ExportManifest(new TreeSet<>(files));
    }

    /** A missing or damaged manifest lists nothing, so it causes no file to be deleted. */
    public static ExportManifest read(Path folder) throws ExportException {
        return read(folder, NAME);
    }

    static ExportManifest read(Path folder, String name) throws ExportException {
        Object json;
        try {
            json = Json.read(Files.readString(folder.resolve(name)));
        } catch (IOException e) {
            return of(List.of());
        }
        if (!(json instanceof Map<?, ?> fields)) {
            return of(List.of());
        }
        if (fields.get("format") instanceof Long format && format > FORMAT) {
            throw new ExportException(folder + " was exported by a newer Galley (manifest format " + format
                    + "); use that version, or export to another folder");
        }
        List<?> files = fields.get("files") instanceof List<?> listed ? listed : List.of();
        return of(files.stream()
                .map(String::valueOf)
                .filter(ExportManifest::isSitePath)
                .filter(new ExportFolder(folder)::canHold)
                .toList());
    }

    /** A manifest may have been edited or come from someone else's commit, so its entries are not trusted. */
    private static boolean isSitePath(String path) {
        return Stream.of(path.split("[/\\\\]", -1))
                .noneMatch(
                        name -> name.isEmpty() || name.equals("..") || name.equals(".") || FileNames.isGitFolder(name));
    }

    String json() {
        return Json.indented(new Stored(FORMAT, files));
    }
}
