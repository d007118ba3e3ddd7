package dev.galley.nimibook.output;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * The state of one import: the folders of the nimibook book, and the files and problems that have been collected.
 *
 * @param srcDir nimib's {@code srcDir}, which holds the pages
 * @param homeDir nimib's {@code homeDir}: the root of the published site, and the working folder of every page's code
 * @param usedFiles the files of the nimibook book that have been converted or copied
 */
public record ImportContext(
        Path srcDir,
        Path homeDir,
        TrackedReader reader,
        OutputFiles output,
        Set<Problem> problems,
        Set<Path> usedFiles) {
    /** Resolves {@code path} against {@code folder}. The result is empty unless it is a file that may be read. */
    public Optional<Path> findFile(Path folder, String path) {
        try {
            return Optional.of(reader.resolve(folder, path))
                    .filter(file -> reader.status(file).isFile());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    /** Reads a file and marks it as used. If the file cannot be read, reports an error at {@code from}. */
    public Optional<String> readText(Path file, Location from) {
        usedFiles.add(file);
        try {
            return Optional.of(reader.text(file));
        } catch (UnreadableFileException e) {
            problems.add(e.at(from, "cannot read " + relativeName(file)));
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
        return planFile(file, new OutputFiles.Copy(file), path, from);
    }

    /** Like {@link #planCopy}, but writes {@code content} in place of the bytes of {@code file}. */
    public boolean planFile(Path file, OutputFiles.Content content, String path, Location from) {
        boolean placed = output.putIfFree(path, content);
        if (!placed) {
            String why = path.startsWith("../") ? "outside the new book" : "at " + path + ", which is taken";
            problems.add(from.warning(relativeName(file) + " was not copied: it would be " + why));
        }
        return placed;
    }

    /** The path of {@code file} from the root of the nimibook book, for a message. */
    public String relativeName(Path file) {
        return FileNames.relative(reader.root(), file);
    }
}
