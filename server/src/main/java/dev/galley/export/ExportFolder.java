package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.site.content.Bundles;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.SourceScript;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;

/** The files below a folder, by site path. Symbolic links that lead out of the folder are never followed. */
public record ExportFolder(Path real) {
    /** The source files that the exported file at {@code path} may have been made from. They may no longer exist. */
    static Stream<Path> likelySources(String path, Book book) {
        if (path.startsWith(Bundles.FOLDER)) {
            return pageOf(path).equals(path) ? Stream.empty() : likelySources(pageOf(path), book);
        }
        return path.endsWith(".html")
                ? book.urls().likelySources(path).stream()
                : Stream.of(book.layout().src().resolve(path));
    }

    /**
     * If {@code path} is a view-source script, returns the site path of its page. Any other path is returned unchanged.
     */
    public static String pageOf(String path) {
        return SourceScript.pageOf(path).orElse(path);
    }

    Path resolve(String path) {
        return real.resolve(path);
    }

    /** Whether there is a file or a link at {@code path}. */
    public boolean has(String path) {
        Path file = resolve(path);
        Path parent = FileNames.parent(file);
        try {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
                    && parent.toRealPath().equals(parent);
        } catch (IOException e) {
            return false;
        }
    }

    public boolean hasSameContent(String path, Resource resource) throws IOException {
        Path target = resolve(path);
        if (!Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream wanted = resource.open();
                InputStream present = Files.newInputStream(target)) {
            while (true) {
                byte[] chunk = wanted.readNBytes(1 << 16);
                if (!Arrays.equals(chunk, present.readNBytes(1 << 16))) {
                    return false;
                }
                if (chunk.length == 0) {
                    return true;
                }
            }
        }
    }

    /** Moves a staged file to {@code path}. */
    void moveIntoPlace(Path staged, String path) throws IOException {
        Path target = resolve(path);
        Path parent = FileNames.parent(target);
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        } else if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(target);
        }
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes the file and any folders that become empty. Returns whether the file existed. */
    boolean delete(String path) throws IOException {
        boolean deleted = has(path) && Files.deleteIfExists(resolve(path));
        Path parent = FileNames.parent(resolve(path));
        if (Files.isDirectory(parent) && parent.toRealPath().equals(parent)) {
            while (!parent.equals(real) && deleteIfEmpty(parent)) {
                parent = FileNames.parent(parent);
            }
        }
        return deleted;
    }

    /**
     * Returns whether the folder was deleted. A folder that cannot be deleted, such as a mount point, is not an error.
     */
    static boolean deleteIfEmpty(Path folder) {
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && folder.toFile().delete();
    }
}
