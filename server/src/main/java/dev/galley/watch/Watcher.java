package dev.galley.watch;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.DaemonThreads;
import dev.galley.watch.detect.ChangeSources;
import dev.galley.watch.detect.FileEvent;
import dev.galley.watch.detect.FileEvent.Kind;
import dev.galley.watch.detect.WatchMode;
import dev.galley.watch.detect.WatchedTreeVisitor;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Watches a book's folder, and whatever else the book reads, and delivers changes in batches.
 *
 * <p>A change is delivered 1 ms after its first event, which lets the events of one save arrive together. While a
 * changed file or folder is missing or empty, as in the middle of many editors' saves, the batch is held for up to 200 ms.
 * While many files are changing it is held until they stop. Together these put off a batch by at most 500 ms. Editors'
 * temporary files wait up to 200 ms to go with the next real change.
 *
 * <p>The system does not say when a writer has finished, so a file written in pieces can be delivered after each, and
 * on a busy machine a save's last event can trail in a batch of its own. Nothing in a {@code .git} folder is reported.
 * Symbolic links are not followed: {@linkplain #follow follow} their targets. Thread-safe.
 */
public final class Watcher implements AutoCloseable {
    private static final String GIT = ".git";

    private final Path root;
    private final WatchMode mode;
    private final Consumer<ChangeBatch> listener;
    private final Consumer<String> notices;
    private final TaskQueue mailbox = new TaskQueue();
    private final WatchedTreeVisitor walk;
    private final ChangeSources sources;

    /** Replaced, never changed. */
    private volatile Set<Path> followed = Set.of();

    // The rest belongs to the watcher's thread.
    private final ChangeDebouncer pending = new ChangeDebouncer(path -> followed.contains(path));
    private final Set<String> failures = new HashSet<>();

    /** Those followed paths for which it is known whether the tree covers them. */
    private Set<Path> classified = Set.of();

    private Set<Path> uncovered = Set.of();
    private boolean classifyDue;
    private boolean rescanDue;

    private Watcher(
            Path root, WatchMode mode, Predicate<Path> skip, Consumer<ChangeBatch> listener, Consumer<String> notices) {
        this.root = root;
        this.mode = mode;
        this.listener = listener;
        this.notices = notices;
        walk = new WatchedTreeVisitor(
                root, skip.or(folder -> folder.endsWith(GIT)), this::onCoverageChange, this::onFailure);
        sources = new ChangeSources(root, mode, walk, this::onChange, this::onEventsLost, this::pollBecause);
    }

    /**
     * Starts watching. Registers before it returns, so call it before the first read.
     *
     * @param root the real, absolute path of a folder; it may be removed or replaced later
     * @param skip which folders under {@code root} are not watched as part of the tree; asked, from any thread, when a
     *     folder is first seen, and not again because its answer may have changed
     * @param listener runs on the watcher's thread, one batch at a time; what it throws becomes a notice
     * @param notices receives, on the same thread, a line for the user when something goes wrong
     * @throws IOException if {@code root} is not a folder, or the mode needs file events and the system has none
     */
    public static Watcher start(
            Path root, WatchMode mode, Predicate<Path> skip, Consumer<ChangeBatch> listener, Consumer<String> notices)
            throws IOException {
        if (!Files.isDirectory(root)) {
            throw new NotDirectoryException(root.toString());
        }
        Watcher watcher = new Watcher(root, mode, skip, listener, notices);
        try {
            watcher.sources.start(watcher::onFailure);
        } catch (IOException e) {
            if (mode != WatchMode.AUTO) {
                watcher.close();
                throw e;
            }
            watcher.onFailure(e);
        } catch (RuntimeException e) {
            watcher.close();
            throw e;
        }
        DaemonThreads.start("watch", watcher::run);
        return watcher;
    }

    /**
     * Says what the site has read or looked for, replacing the previous set. An unchanged set costs one comparison.
     *
     * <p>Paths that the tree does not cover are watched singly, and reported once as soon as they are, since they may
     * have changed after they were read. For such a folder only its list of entries is watched, so name each file and
     * folder below it that matters too.
     *
     * @param paths real, absolute paths of files, of folders, or of nothing yet
     */
    public void follow(Set<Path> paths) {
        if (!followed.equals(paths)) {
            followed = new HashSet<>(paths);
            mailbox.post(() -> classifyDue = true);
        }
    }

    /** Whether no event is waiting and the listener is not running. An event still inside the system is not seen. */
    public boolean idle() {
        return mailbox.idle();
    }

    /** Stops watching and drops what is waiting. A listener that is running is neither interrupted nor waited for. */
    @Override
    public void close() {
        mailbox.close();
        sources.close();
    }

    private void onChange(FileEvent change) {
        if (!isInGit(change.path())) {
            mailbox.post(() -> pending.add(change));
        }
    }

    private void onEventsLost() {
        mailbox.post(() -> rescanDue = true);
    }

    private void onCoverageChange() {
        mailbox.post(() -> {
            classified = Set.of();
            classifyDue = true;
        });
    }

    private void onFailure(IOException failure) {
        String reason = UnreadableFileException.reason(failure);
        if (mode == WatchMode.AUTO) {
            pollBecause(reason);
            return;
        }
        String notice = "Some changes will go unnoticed: " + reason + ". --watcher poll would see them.";
        mailbox.post(() -> {
            if (failures.add(notice)) {
                notices.accept(notice);
            }
        });
    }

    private void pollBecause(String reason) {
        mailbox.post(() -> {
            if (sources.fallBack()) {
                notices.accept("File events do not arrive here (" + reason + "), so Galley now polls for changes.");
            }
        });
    }

    private void run() {
        while (!mailbox.isClosed()) {
            try {
                step();
            } catch (InterruptedException | ClosedWatchServiceException e) {
                // Only closing ends this thread, not an interrupt that the listener left behind.
            }
        }
    }

    private void step() throws InterruptedException {
        if (pending.isEmpty()) {
            perform(mailbox.take());
            return;
        }
        long now = System.nanoTime();
        long delay = pending.delay(now);
        if (delay > 0) {
            perform(mailbox.poll(delay));
        } else {
            deliver(pending.take(now));
        }
    }

    private void perform(List<Runnable> tasks) {
        tasks.forEach(Runnable::run);
        if (rescanDue) {
            rescanDue = false;
            rescan();
        }
        if (classifyDue) {
            classifyDue = false;
            classify();
        }
    }

    private void deliver(ChangeBatch batch) {
        try {
            listener.accept(batch);
        } catch (RuntimeException | Error e) {
            notices.accept("a change could not be applied: " + e);
        }
    }

    private void rescan() {
        try {
            sources.restartTree();
        } catch (IOException e) {
            onFailure(e);
        }
        suspect(root);
        uncovered.forEach(this::suspect);
    }

    /** Hands the followed paths that the tree does not cover to the path watch. */
    private void classify() {
        Set<Path> paths = followed;
        Set<Path> before = uncovered;
        uncovered = new HashSet<>();
        for (Path path : paths) {
            if (classified.contains(path) ? before.contains(path) : !walk.covers(path) && !isInGit(path)) {
                uncovered.add(path);
            }
        }
        classified = paths;
        if (!uncovered.equals(before)) {
            sources.watch(uncovered);
            uncovered.stream().filter(path -> !before.contains(path)).forEach(this::suspect);
        }
    }

    private void suspect(Path path) {
        pending.add(FileEvent.now(path, Kind.UNKNOWN));
    }

    private boolean isInGit(Path path) {
        for (int i = path.startsWith(root) ? root.getNameCount() : 0; i < path.getNameCount(); i++) {
            if (path.getName(i).endsWith(GIT)) {
                return true;
            }
        }
        return false;
    }
}
