package dev.galley.export;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/**
 * Keeps copies of the user's files that a build is about to replace. Each build that needs copies gets a numbered
 * folder of its own, so no copy is ever overwritten. Galley never deletes these folders.
 */
final class ReplacedFiles {
    /** Relative to the book's folder. A hidden folder is never published. */
    static final String FOLDER = ".galley/replaced";

    private final Path book;

    /** What to delete if not every copy can be made, with the latest first. */
    private final Deque<Path> created = new ArrayDeque<>();

    private ReplacedFiles(Path book) {
        this.book = book;
    }

    /** The copies that one build has made of the files in {@code export}. They are below {@code folder}. */
    record Copies(Path book, ExportFolder export, Path folder) {
        Location original(String path) {
            return new Location(FileNames.relative(book, export.resolve(path)), 0);
        }

        String nameOfCopy(String path) {
            return FileNames.relative(book, folder.resolve(path));
        }

        Problem replacedNote(String path) {
            return original(path)
                    .note("replaced this file, which Galley did not write; it is kept as " + nameOfCopy(path))
                    .withHint("to leave such files alone, export to another folder with --dest-dir");
        }
    }

    /** As {@link #copy}, for files that are to be replaced. It returns a note for each. */
    static List<Problem> keep(Collection<String> paths, ExportFolder export, Path book) throws IOException {
        return paths.isEmpty()
                ? List.of()
                : paths.stream().map(copy(paths, export, book)::replacedNote).toList();
    }

    /** Copies all the export's files at {@code paths}, or none. */
    static Copies copy(Collection<String> paths, ExportFolder export, Path book) throws IOException {
        ReplacedFiles replaced = new ReplacedFiles(book);
        try {
            return replaced.copyAll(paths, export);
        } catch (IOException e) {
            replaced.created.forEach(path -> path.toFile().delete());
            throw e;
        }
    }

    private Copies copyAll(Collection<String> paths, ExportFolder export) throws IOException {
        Path copies = createNumberedFolder(createRoot());
        try {
            for (String path : paths) {
                copyFile(export.resolve(path), copies.resolve(path));
            }
        } catch (IOException e) {
            TempFolders.delete(copies);
            throw e;
        }
        return new Copies(book, export, copies);
    }

    private Path createRoot() throws IOException {
        Path root = book.resolve(FOLDER);
        for (Path folder : List.of(FileNames.parent(root), root)) {
            if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                created.push(Files.createDirectory(folder));
            } else if (!FileIdentity.isPlainFolder(folder)) {
                // A link could lead to a folder that is published.
                throw new IOException("the file or link " + FileNames.relative(book, folder) + " is in the way");
            }
        }
        Path ignore = root.resolve(".gitignore");
        if (!Files.exists(ignore, LinkOption.NOFOLLOW_LINKS)) {
            created.push(ignore);
            Files.writeString(ignore, "*\n");
        }
        return root;
    }

    private static Path createNumberedFolder(Path root) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return Files.createDirectory(root.resolve(Integer.toString(number)));
            } catch (FileAlreadyExistsException taken) {
                // The folder holds the copies of an earlier build.
            }
        }
    }

    /** A symbolic link is copied as a link. */
    private static void copyFile(Path file, Path copy) throws IOException {
        Files.createDirectories(FileNames.parent(copy));
        Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(copy)) {
            try (FileChannel written = FileChannel.open(copy, StandardOpenOption.WRITE)) {
                // Some file systems report a full disk only when the data is flushed.
                written.force(false);
            }
        }
    }
}
