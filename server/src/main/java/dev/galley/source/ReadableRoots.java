package dev.galley.source;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folders that a book may read. Nothing in a {@code .git} folder is ever readable.
 *
 * @param root the book's folder, as a real path
 * @param readable real paths
 * @param settingsFile the name of the file in {@code root} that chose the book's format; empty if the book is read as a
 *     folder
 */
public record ReadableRoots(Path root, List<Path> readable, OmittedFiles omitted, String settingsFile) {
    public ReadableRoots(Path root, List<Path> readable) {
        this(root, readable, OmittedFiles.NONE, "");
    }

    /** The book's folder, the git work tree around it, and the {@code extra} folders. */
    public static ReadableRoots around(Path folder, List<Path> extra) throws IOException {
        Path root = folder.toRealPath();
        List<Path> readable = new ArrayList<>(List.of(root));
        workTree(root).ifPresent(readable::add);
        for (Path allowed : extra) {
            readable.add(allowed.toRealPath());
        }
        return new ReadableRoots(root, List.copyOf(readable));
    }

    /** The top of the git work tree that holds {@code folder}. */
    public static Optional<Path> workTree(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")))
                .findFirst();
    }

    ReadableRoots plus(List<Path> folders) {
        return new ReadableRoots(
                root, Stream.concat(readable.stream(), folders.stream()).toList(), omitted, settingsFile);
    }

    ReadableRoots withSettingsFile(String name) {
        return new ReadableRoots(root, readable, omitted, name);
    }

    /** A command for this book, for a hint: {@code galley build}, followed by the settings file if that is needed. */
    public String command(String name) {
        return "galley " + name + (settingsFile.isEmpty() ? "" : " " + settingsFile);
    }

    boolean permits(Path realPath) {
        for (Path folder : readable) {
            if (realPath.startsWith(folder) && !entersGit(realPath, folder.getNameCount())) {
                return true;
            }
        }
        return false;
    }

    private static boolean entersGit(Path path, int from) {
        for (int i = from; i < path.getNameCount(); i++) {
            if (path.getName(i).toString().equalsIgnoreCase(".git")) {
                return true;
            }
        }
        return false;
    }

    /** The path as problems show it: relative to the book, with forward slashes. */
    public String name(Path path) {
        return FileNames.relative(root, path);
    }
}
