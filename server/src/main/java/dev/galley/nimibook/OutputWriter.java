package dev.galley.nimibook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.nimibook.output.OutputFiles.Content;
import dev.galley.nimibook.output.OutputFiles.Copy;
import dev.galley.nimibook.output.OutputFiles.Text;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the planned files of an import to disk: either all of them, or none. */
final class OutputWriter {
    private OutputWriter() {}

    /**
     * Writes the files below {@code folder}, and never overwrites a file.
     *
     * @param sourceRoot the real path of the nimibook book, inside which nothing may be written
     */
    static void write(OutputFiles output, Path folder, Path sourceRoot) throws ImportException {
        Map<String, Content> files = output.byPath();
        Deque<Path> created = new ArrayDeque<>();
        String current = "";
        try {
            refuseConflicts(files.keySet(), folder, sourceRoot);
            for (Map.Entry<String, Content> file : files.entrySet()) {
                current = file.getKey();
                create(folder.resolve(current), file.getValue(), created);
            }
        } catch (IOException e) {
            // File.delete does not throw, so a file that cannot be deleted does not stop the rollback.
            long undeleted =
                    created.stream().filter(path -> !path.toFile().delete()).count();
            throw new ImportException(
                    "cannot write " + folder.resolve(current) + ": " + UnreadableFileException.reason(e)
                            + (undeleted == 0 ? "; nothing was imported" : "; the import is incomplete"));
        }
    }

    private static void refuseConflicts(Set<String> names, Path folder, Path sourceRoot)
            throws IOException, ImportException {
        for (String name : names) {
            Path existing = folder.resolve(name);
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = FileNames.parent(existing);
            }
            if (existing.toRealPath().startsWith(sourceRoot)) {
                throw new ImportException(folder.resolve(name)
                        + " would be inside the nimibook book, which is never changed; choose a folder outside it");
            }
        }
        List<String> taken = names.stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!taken.isEmpty()) {
            throw new ImportException(folder + " already has " + Excerpts.ofNames(taken)
                    + "; nothing was imported, as nothing is ever overwritten");
        }
    }

    private static void create(Path file, Content content, Deque<Path> created) throws IOException {
        Deque<Path> missingFolders = new ArrayDeque<>();
        for (Path parent = file.getParent(); parent != null && !Files.exists(parent); parent = parent.getParent()) {
            missingFolders.push(parent);
        }
        for (Path folder : missingFolders) {
            created.push(Files.createDirectory(folder));
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            created.push(file);
            if (content instanceof Copy copy) {
                Files.copy(copy.file(), out);
            } else if (content instanceof Text text) {
                out.write(text.text().getBytes(UTF_8));
            }
        }
    }
}
