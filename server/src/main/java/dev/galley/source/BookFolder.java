package dev.galley.source;

import dev.galley.diagnostic.UsageException;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A book's folder as the user named it. Errors repeat the user's own spelling of each path.
 *
 * @param workingFolder the absolute folder that relative paths start from
 * @param settingsFile see {@link ReadableRoots#settingsFile}
 * @param allowRead further folders that the book may read
 */
public record BookFolder(Path workingFolder, Path folder, String settingsFile, List<Path> allowRead) {
    /** The folders that the book may read. The book's own folder must exist. */
    public ReadableRoots roots() throws UsageException {
        Path root = existing(folder);
        try {
            return ReadableRoots.around(root, extraRoots()).withSettingsFile(settingsFile);
        } catch (IOException e) {
            throw new UsageException("cannot read " + displayPath(root), e);
        }
    }

    /** As {@link #roots}, except that the book's folder need not exist. A missing folder is an empty book. */
    public ReadableRoots rootsAllowingMissing() throws UsageException {
        Path wanted = resolve(folder);
        Path existing = wanted;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = FileNames.parent(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new UsageException(displayPath(existing) + " is not a folder");
        }
        try {
            Path root = existing.toRealPath().resolve(existing.relativize(wanted));
            return existing.equals(wanted)
                    ? roots()
                    : new ReadableRoots(root, List.of(root)).withSettingsFile(settingsFile);
        } catch (IOException e) {
            throw new UsageException("cannot read " + displayPath(wanted), e);
        }
    }

    /** The real paths of {@link #allowRead}. */
    public List<Path> extraRoots() throws UsageException {
        List<Path> roots = new ArrayList<>();
        for (Path allowed : allowRead) {
            try {
                roots.add(existing(allowed).toRealPath());
            } catch (IOException e) {
                throw new UsageException("cannot read " + allowed, e);
            }
        }
        return roots;
    }

    /** Makes a path that the user gave absolute. */
    public Path resolve(Path given) {
        return workingFolder.resolve(given).normalize();
    }

    private Path existing(Path given) throws UsageException {
        Path absolute = resolve(given);
        if (!Files.isDirectory(absolute)) {
            throw new UsageException(given + (Files.exists(absolute) ? " is not a folder" : ": no such folder"));
        }
        return absolute;
    }

    private String displayPath(Path path) {
        return FileNames.shorten(workingFolder, path);
    }
}
