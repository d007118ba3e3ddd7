package dev.galley.nimibook.output;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.ExportedFiles;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The state of one import: the folders of the nimibook book, and the files and problems that have been collected.
 *
 * @param srcDir nimib's {@code srcDir}, which holds the pages
 * @param homeDir nimib's {@code homeDir}: the root of the published site, and the working folder of every page's code
 * @param pages the source of each page, by the page's URL and by the path of its Markdown within {@code src}
 * @param usedFiles the files of the nimibook book that have been converted or copied
 */
public record ImportContext(
        Path srcDir,
        Path homeDir,
        TrackedReader reader,
        OutputFiles output,
        Set<Problem> problems,
        Map<String, Path> pages,
        Set<Path> usedFiles) {
    public ImportContext(Path srcDir, Path homeDir, TrackedReader reader, Set<Problem> problems) {
        this(srcDir, homeDir, reader, new OutputFiles(), problems, new HashMap<>(), new HashSet<>());
    }

    /** Resolves {@code path} against {@code folder}. The result is empty unless it is a file that may be read. */
    public Optional<Path> findFile(Path folder, String path) {
        return resolve(folder, path).filter(file -> reader.status(file).isFile());
    }

    public Optional<Path> findFolder(Path folder, String path) {
        return resolve(folder, path).filter(file -> reader.status(file).isFolder());
    }

    /** Whether {@code path} leads to where the import may not read. */
    public boolean isOutOfBounds(Path folder, String path) {
        return resolve(folder, path)
                .filter(file -> reader.status(file).kind() == FileStatus.Kind.OUT_OF_BOUNDS)
                .isPresent();
    }

    /** The file that {@code path} names, which need not exist. The result is empty if no file can have that path. */
    public Optional<Path> resolve(Path folder, String path) {
        try {
            return Optional.of(reader.resolve(folder, path));
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    /** The text of a file, if it can be read. */
    public Optional<String> readText(Path file) {
        try {
            return Optional.of(reader.text(file));
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    /**
     * Plans a copy of {@code file} at {@code path} in the Galley book. If the file cannot be copied, warns at {@code
     * from} and returns false.
     */
    public boolean planCopy(Path file, String path, Location from) {
        usedFiles.add(file);
        if (!Files.isReadable(file)) {
            problems.add(from.warning(relativeName(file) + " was not copied: permission denied"));
            return false;
        }
        boolean placed = output.putIfFree(path, new OutputFiles.Copy(file))
                || (path.startsWith("src/") && file.equals(pages.get(path.substring("src/".length()))));
        if (!placed) {
            String why = path.startsWith("../") ? "outside the new book" : "at " + path + ", which is taken";
            problems.add(from.warning(relativeName(file) + " was not copied: it would be " + why)
                    .withHint("put it elsewhere in the new book, and change the path"));
        }
        return placed;
    }

    /** Whether nimibook, or Galley's export of the book in place, has written {@code file}. */
    public boolean isGenerated(Path file) {
        return ExportedFiles.covers(file, reader)
                || Stream.of(homeDir, srcDir)
                        .map(folder -> FileNames.relative(folder, file))
                        .anyMatch(path -> (path.endsWith(".html") && pages.containsKey(path))
                                || path.matches("book\\.json|assets/(?:css|js|fonts|FontAwesome)/.*"));
    }

    /** The path of {@code file} from the root of the nimibook book, for a message. */
    public String relativeName(Path file) {
        return FileNames.relative(reader.root(), file);
    }
}
