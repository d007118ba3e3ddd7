package dev.galley.watch;

import dev.galley.source.Daemon;
import dev.galley.watch.Change.Kind;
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
    private final @Nullable TreeWalk walk;
    private final Listener listener;
    private final long startedAt = Stamp.now();
    private final Map<Path, Snapshot> singles = new ConcurrentHashMap<>();
    private final Semaphore alarm = new Semaphore(0);
    private final Thread thread = Daemon.of("watch-poll", this::run);

    private volatile Pace pace;

    /** Null before the first look. It belongs to the polling thread once that has started. */
    private @Nullable Snapshot tree;

    /**
     * What one look found.
     *
     * @param sinceNanos the {@link System#nanoTime()} after which the changes were made
     * @param guessed whether there was no earlier look to compare with
     */
    record Round(List<Change> changes, long sinceNanos, boolean guessed) {}

    interface Listener {
        void accept(Round round) throws InterruptedException;
    }

    private PollingWatch(Path root, @Nullable TreeWalk walk, Pace pace, Listener listener) {
        this.root = root;
        this.walk = walk;
        this.pace = pace;
        this.listener = listener;
    }

    /** For macOS, where the system watches only whole trees and the JDK's service takes seconds. */
    static PollingWatch ofPaths(Path root, Consumer<Change> changes) {
        return new PollingWatch(root, null, Pace.EAGER, round -> round.changes().forEach(changes)).lookAndStart();
    }

    /** In place of file events. */
    static PollingWatch ofAll(Path root, TreeWalk walk, Consumer<Change> changes) {
        return new PollingWatch(
                        root, walk, Pace.STEADY, round -> round.changes().forEach(changes))
                .lookAndStart();
    }

    /**
     * Beside file events. So as not to slow the start, its first look comes after a pause, and guesses from the files'
     * times what has changed meanwhile.
     */
    static PollingWatch checking(Path root, TreeWalk walk, Listener listener) {
        PollingWatch watch = new PollingWatch(root, walk, Pace.OCCASIONAL, listener);
        watch.thread.start();
        return watch;
    }

    private PollingWatch lookAndStart() {
        tree = lookAtTree(Snapshot.EMPTY);
        thread.start();
        return this;
    }

    /** From now on nothing else will notice a change. */
    void takeOver() {
        pace = Pace.STEADY;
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
                List<Change> changes = look();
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

    private List<Change> look() {
        Snapshot before = tree;
        Snapshot now = lookAtTree(before == null ? Snapshot.EMPTY : before);
        tree = now;
        List<Change> changes = new ArrayList<>();
        for (Change change : before == null ? now.touchedSince(startedAt) : now.changesSince(before)) {
            boolean leftOutAndGone = walk != null && !now.hasFolder(change.path()) && walk.forget(change.path());
            if (walk == null || walk.covers(change.path())) {
                changes.add(leftOutAndGone ? Change.now(change.path(), Kind.UNKNOWN) : change);
            }
        }
        new HashMap<>(singles).forEach((path, earlier) -> {
            Snapshot later = lookAt(path);
            if (singles.replace(path, earlier, later)) {
                changes.addAll(later.changesSince(earlier));
            }
        });
        return changes;
    }

    private Snapshot lookAtTree(Snapshot before) {
        return Snapshot.of(
                root, folder -> walk != null && (before.hasFolder(folder) ? walk.covers(folder) : walk.admit(folder)));
    }

    private static Snapshot lookAt(Path path) {
        return Snapshot.of(path, path::equals);
    }
}
