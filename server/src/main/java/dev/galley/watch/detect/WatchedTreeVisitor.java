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
 * Leads directory-watcher through the tree, and remembers the folders it left out. A folder that fails does not end
 * the walk, as it would with the library's own. Follows no symbolic links. Thread-safe.
 */
public final class WatchedTreeVisitor implements FileTreeVisitor {
    private final Path root;
    private final Predicate<Path> skip;
    private final Runnable onCoverageChange;
    private final Consumer<IOException> onFailure;
    private final Set<Path> leftOut = ConcurrentHashMap.newKeySet();

    public WatchedTreeVisitor(
            Path root, Predicate<Path> skip, Runnable onCoverageChange, Consumer<IOException> onFailure) {
        this.root = root;
        this.skip = skip;
        this.onCoverageChange = onCoverageChange;
        this.onFailure = onFailure;
    }

    /** Whether a path is in the tree, and neither is nor lies in a folder that was left out. */
    public boolean covers(Path path) {
        for (Path step = path; step != null; step = step.getParent()) {
            if (leftOut.contains(step)) {
                return false;
            }
            if (step.equals(root)) {
                return true;
            }
        }
        return false;
    }

    /** Decides on a folder that polling sees for the first time, and says whether to look into it. */
    boolean admit(Path folder) {
        if (!folder.equals(root) && skip.test(folder)) {
            leaveOut(folder);
        }
        return covers(folder);
    }

    /** Forgets that a folder was left out, and says whether it was. */
    boolean forget(Path folder) {
        boolean known = leftOut.remove(folder);
        if (known) {
            onCoverageChange.run();
        }
        return known;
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
                leaveOut(path);
            } else {
                unvisited.addAll(enter(path, onFolder));
            }
        }
    }

    /** Registers a folder and only then lists it, so that each entry is either listed or raises an event. */
    private List<Path> enter(Path folder, Callback onFolder) {
        List<Path> entries = new ArrayList<>();
        try {
            onFolder.call(folder);
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                stream.forEach(entries::add);
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
            forget(folder);
        } catch (NoSuchFileException | NotDirectoryException gone) {
            // The event of its parent reports that.
        } catch (AccessDeniedException e) {
            leaveOut(folder);
        } catch (IOException e) {
            onFailure.accept(e);
        }
        return entries;
    }

    private void leaveOut(Path folder) {
        if (leftOut.add(folder)) {
            onCoverageChange.run();
        }
    }
}
