package dev.galley.watch.detect;

import dev.galley.support.DaemonThreads;
import dev.galley.watch.detect.FileEvent.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds changes by comparing snapshots of single paths and, if it is given one, of the tree. It writes nothing. */
final class PollingWatch implements PathWatch {
    private final Path root;
    private final @Nullable WatchedTreeVisitor walk;
    private final Listener listener;
    private final long startedAt = FileStamp.now();
    private final Map<Path, FileTreeSnapshot> singles = new ConcurrentHashMap<>();
    private final Semaphore alarm = new Semaphore(0);
    private final Thread thread = DaemonThreads.create("watch-poll", this::run);

    private volatile PollingRate pace;

    /** Null before the first look. It belongs to the polling thread once that has started. */
    private @Nullable FileTreeSnapshot tree;

    /**
     * What one look found.
     *
     * @param sinceNanos the {@link System#nanoTime()} after which the changes were made
     * @param guessed whether there was no earlier look to compare with
     */
    record Round(List<FileEvent> changes, long sinceNanos, boolean guessed) {}

    interface Listener {
        void accept(Round round) throws InterruptedException;
    }

    private PollingWatch(Path root, @Nullable WatchedTreeVisitor walk, PollingRate pace, Listener listener) {
        this.root = root;
        this.walk = walk;
        this.pace = pace;
        this.listener = listener;
    }

    /** For macOS, where the system watches only whole trees and the JDK's service takes seconds. */
    static PollingWatch ofPaths(Path root, Consumer<FileEvent> changes) {
        return new PollingWatch(
                        root, null, PollingRate.EAGER, round -> round.changes().forEach(changes))
                .lookAndStart();
    }

    /** In place of file events. */
    static PollingWatch ofAll(Path root, WatchedTreeVisitor walk, Consumer<FileEvent> changes) {
        return new PollingWatch(
                        root, walk, PollingRate.STEADY, round -> round.changes().forEach(changes))
                .lookAndStart();
    }

    /**
     * Beside file events. So as not to slow the start, its first look comes after a pause, and guesses from the files'
     * times what has changed meanwhile.
     */
    static PollingWatch checking(Path root, WatchedTreeVisitor walk, Listener listener) {
        PollingWatch watch = new PollingWatch(root, walk, PollingRate.OCCASIONAL, listener);
        watch.thread.start();
        return watch;
    }

    private PollingWatch lookAndStart() {
        tree = lookAtTree(FileTreeSnapshot.EMPTY);
        thread.start();
        return this;
    }

    /** From now on nothing else will notice a change. */
    void takeOver() {
        pace = PollingRate.STEADY;
        alarm.release();
    }

    @Override
    public void watch(Set<Path> paths) {
        singles.keySet().retainAll(paths);
        paths.forEach(path -> singles.computeIfAbsent(path, PollingWatch::lookAt));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        long since = System.nanoTime();
        long last = 0;
        long cost = 0;
        try {
            while (true) {
                if (alarm.tryAcquire(pace.pauseAfter(cost), TimeUnit.NANOSECONDS)) {
                    last = 0;
                }
                long start = System.nanoTime();
                boolean guessed = tree == null;
                List<FileEvent> changes = look();
                long took = System.nanoTime() - start;
                // One look that a busy machine held up must not put off the next a hundred times as long.
                cost = Math.min(took, last);
                last = took;
                listener.accept(new Round(changes, since, guessed));
                since = start;
            }
        } catch (InterruptedException closed) {
            // Closing is how this thread is told to end.
        }
    }

    private List<FileEvent> look() {
        FileTreeSnapshot before = tree;
        FileTreeSnapshot now = lookAtTree(before == null ? FileTreeSnapshot.EMPTY : before);
        tree = now;
        List<FileEvent> changes = new ArrayList<>();
        for (FileEvent change : before == null ? now.touchedSince(startedAt) : now.changesSince(before)) {
            boolean leftOutAndGone = walk != null && !now.hasFolder(change.path()) && walk.forget(change.path());
            if (walk == null || walk.covers(change.path())) {
                changes.add(leftOutAndGone ? FileEvent.now(change.path(), Kind.UNKNOWN) : change);
            }
        }
        new HashMap<>(singles).forEach((path, earlier) -> {
            FileTreeSnapshot later = lookAt(path);
            if (singles.replace(path, earlier, later)) {
                changes.addAll(later.changesSince(earlier));
            }
        });
        return changes;
    }

    private FileTreeSnapshot lookAtTree(FileTreeSnapshot before) {
        return FileTreeSnapshot.of(
                root, folder -> walk != null && (before.hasFolder(folder) ? walk.covers(folder) : walk.admit(folder)));
    }

    private static FileTreeSnapshot lookAt(Path path) {
        return FileTreeSnapshot.of(path, path::equals);
    }
}
