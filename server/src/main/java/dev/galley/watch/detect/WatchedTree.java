package dev.galley.watch.detect;

import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The folders that are watched as the book's tree: the root and all below it, except for the folders that are skipped
 * or unreadable, which are remembered as excluded.
 *
 * <p>This class also walks the tree for directory-watcher, because the library's own visitor ends the walk at the first
 * folder that fails. Symbolic links are not followed. Thread-safe.
 */
final class WatchedTree implements FileTreeVisitor {
    private final Path root;
    private final Predicate<Path> skip;
    private final Runnable onCoverageChange;
    private final Consumer<IOException> onFailure;
    private final Set<Path> excludedFolders = ConcurrentHashMap.newKeySet();

    WatchedTree(Path root, Predicate<Path> skip, Runnable onCoverageChange, Consumer<IOException> onFailure) {
        this.root = root;
        this.skip = skip;
        this.onCoverageChange = onCoverageChange;
        this.onFailure = onFailure;
    }

    /** Whether a path is at or below the root, and not at or below an excluded folder. */
    boolean covers(Path path) {
        for (Path ancestor = path; ancestor != null; ancestor = ancestor.getParent()) {
            if (excludedFolders.contains(ancestor)) {
                return false;
            }
            if (ancestor.equals(root)) {
                return true;
            }
        }
        return false;
    }

    /** Excludes a folder that polling sees for the first time, if it is to be skipped. Returns whether to scan it. */
    boolean admit(Path folder) {
        if (!folder.equals(root) && skip.test(folder)) {
            exclude(folder);
        }
        return covers(folder);
    }

    /** Forgets that a folder was excluded, and returns whether it had been. */
    boolean clearExclusion(Path folder) {
        boolean wasExcluded = excludedFolders.remove(folder);
        if (wasExcluded) {
            onCoverageChange.run();
        }
        return wasExcluded;
    }

    @Override
    public void recursiveVisitFiles(Path start, Callback onFolder, Callback onFile) throws IOException {
        Path parent = start.getParent();
        if (!start.equals(root) && (parent == null || !covers(parent))) {
            return;
        }
        Deque<Path> unvisited = new ArrayDeque<>(List.of(start));
        while (!unvisited.isEmpty()) {
            Path path = unvisited.remove();
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                onFile.call(path);
            } else if (!path.equals(root) && skip.test(path)) {
                exclude(path);
            } else {
                unvisited.addAll(registerAndList(path, onFolder));
            }
        }
    }

    /** Registers a folder and only then lists it, so that each entry is either listed or raises an event. */
    private List<Path> registerAndList(Path folder, Callback onFolder) {
        List<Path> entries = new ArrayList<>();
        try {
            onFolder.call(folder);
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                stream.forEach(entries::add);
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
            clearExclusion(folder);
        } catch (NoSuchFileException | NotDirectoryException gone) {
            // An event in the parent folder reports the removal.
        } catch (AccessDeniedException e) {
            exclude(folder);
        } catch (IOException e) {
            onFailure.accept(e);
        }
        return entries;
    }

    private void exclude(Path folder) {
        if (excludedFolders.add(folder)) {
            onCoverageChange.run();
        }
    }
}
