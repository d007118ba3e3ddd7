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

/**
 * Finds changes by comparing snapshots of single paths and, if it is given a {@link WatchedTree}, of that tree. It
 * never writes to the disk.
 */
final class PollingWatch implements PathWatch {
    private final Path root;
    private final @Nullable WatchedTree tree;
    private final Listener listener;
    private final long startMicros = FileStamp.nowMicros();
    private final Map<Path, FileTreeSnapshot> pathSnapshots = new ConcurrentHashMap<>();
    private final Semaphore wakeUp = new Semaphore(0);
    private final Thread thread = DaemonThreads.create("watch-poll", this::run);

    private volatile PollingRate rate;

    /** Null before the first scan. Once the polling thread has started, no other thread uses this field. */
    private @Nullable FileTreeSnapshot treeSnapshot;

    /**
     * What one scan found.
     *
     * @param sinceNanos the {@link System#nanoTime()} after which the changes were made
     * @param estimated whether the changes were estimated from the files' times, for lack of an earlier snapshot
     */
    record PollResult(List<FileEvent> changes, long sinceNanos, boolean estimated) {}

    interface Listener {
        void accept(PollResult poll) throws InterruptedException;
    }

    private PollingWatch(Path root, @Nullable WatchedTree tree, PollingRate rate, Listener listener) {
        this.root = root;
        this.tree = tree;
        this.rate = rate;
        this.listener = listener;
    }

    /**
     * Polls single paths only. This is for macOS, which watches only whole trees, and where the JDK's watch service
     * takes seconds to report a change.
     */
    static PollingWatch startForPaths(Path root, Consumer<FileEvent> onEvent) {
        return new PollingWatch(
                        root,
                        null,
                        PollingRate.SINGLE_PATHS,
                        poll -> poll.changes().forEach(onEvent))
                .scanAndStart();
    }

    /** Polls the tree and the single paths, in place of file events. */
    static PollingWatch startForTree(Path root, WatchedTree tree, Consumer<FileEvent> onEvent) {
        return new PollingWatch(
                        root,
                        tree,
                        PollingRate.WHOLE_TREE,
                        poll -> poll.changes().forEach(onEvent))
                .scanAndStart();
    }

    /**
     * Polls occasionally, to check that file events arrive. The first scan comes after a pause, so that it does not
     * slow down start-up, and estimates from the files' times what has changed during the pause.
     */
    static PollingWatch startAsCheck(Path root, WatchedTree tree, Listener listener) {
        PollingWatch watch = new PollingWatch(root, tree, PollingRate.EVENT_CHECK, listener);
        watch.thread.start();
        return watch;
    }

    private PollingWatch scanAndStart() {
        treeSnapshot = snapshotTree(FileTreeSnapshot.EMPTY);
        thread.start();
        return this;
    }

    /** Scans at once, and from then on at the full rate. Call this when polling becomes the only source of changes. */
    void speedUp() {
        rate = PollingRate.WHOLE_TREE;
        wakeUp.release();
    }

    @Override
    public void watch(Set<Path> paths) {
        pathSnapshots.keySet().retainAll(paths);
        paths.forEach(path -> pathSnapshots.computeIfAbsent(path, PollingWatch::snapshotPath));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        long since = System.nanoTime();
        long lastScanNanos = 0;
        long costNanos = 0;
        try {
            while (true) {
                if (wakeUp.tryAcquire(rate.pauseNanosAfter(costNanos), TimeUnit.NANOSECONDS)) {
                    lastScanNanos = 0;
                }
                long start = System.nanoTime();
                boolean estimated = treeSnapshot == null;
                List<FileEvent> changes = scan();
                long scanNanos = System.nanoTime() - start;
                // The shorter of the last two scans counts. Otherwise one scan that a busy machine had slowed down
                // would lengthen the next pause by a hundred times the delay.
                costNanos = Math.min(scanNanos, lastScanNanos);
                lastScanNanos = scanNanos;
                listener.accept(new PollResult(changes, since, estimated));
                since = start;
            }
        } catch (InterruptedException closed) {
            // Closing is how this thread is told to end.
        }
    }

    private List<FileEvent> scan() {
        FileTreeSnapshot before = treeSnapshot;
        FileTreeSnapshot now = snapshotTree(before == null ? FileTreeSnapshot.EMPTY : before);
        treeSnapshot = now;
        List<FileEvent> changes = new ArrayList<>();
        for (FileEvent change : before == null ? now.estimateChangesSince(startMicros) : now.changesSince(before)) {
            boolean excludedFolderGone =
                    tree != null && !now.hasFolder(change.path()) && tree.clearExclusion(change.path());
            if (tree == null || tree.covers(change.path())) {
                changes.add(excludedFolderGone ? FileEvent.now(change.path(), Kind.UNKNOWN) : change);
            }
        }
        new HashMap<>(pathSnapshots).forEach((path, earlier) -> {
            FileTreeSnapshot later = snapshotPath(path);
            if (pathSnapshots.replace(path, earlier, later)) {
                changes.addAll(later.changesSince(earlier));
            }
        });
        return changes;
    }

    private FileTreeSnapshot snapshotTree(FileTreeSnapshot before) {
        return FileTreeSnapshot.take(
                root, folder -> tree != null && (before.hasFolder(folder) ? tree.covers(folder) : tree.admit(folder)));
    }

    private static FileTreeSnapshot snapshotPath(Path path) {
        return FileTreeSnapshot.take(path, path::equals);
    }
}
