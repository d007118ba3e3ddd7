package dev.galley.source;

import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the files that Galley exported from the author's, in a folder that holds both. */
public final class ExportedFiles {
    private static final FileQuery<Set<String>> LISTED = FileQuery.ofText("manifest", ExportedFiles::parse);

    private ExportedFiles() {}

    /** Whether {@code file} is listed in the manifest of an export in {@code folder}, or in a folder below it. */
    public static boolean contains(Path folder, Path file, TrackedReader reader) {
        Path top = reader.status(folder).real();
        Path real = reader.status(file).real();
        return Stream.iterate(real.getParent(), above -> above != null && above.startsWith(top), Path::getParent)
                .anyMatch(export -> Stream.of(FileNames.EXPORT_MANIFEST, FileNames.OUTPUTS_MANIFEST)
                        .anyMatch(manifest -> reader.query(export.resolve(manifest), LISTED)
                                .contains(FileNames.relative(export, real))));
    }

    private static Set<String> parse(String manifest) {
        try {
            return Json.read(manifest) instanceof Map<?, ?> fields && fields.get("files") instanceof List<?> files
                    ? files.stream().map(String::valueOf).collect(Collectors.toSet())
                    : Set.of();
        } catch (IOException damaged) {
            return Set.of();
        }
    }
}
