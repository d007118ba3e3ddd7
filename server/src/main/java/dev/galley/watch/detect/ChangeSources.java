package dev.galley.watch.detect;

import dev.galley.support.FileNames;
import dev.galley.watch.detect.FileEvent.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a watcher's changes come from: file events, polling, or events checked by polling. Thread-safe. */
public final class ChangeSources implements AutoCloseable {
    private final Path root;
    private final WatchMode mode;
    private final WatchedTreeVisitor walk;
    private final Consumer<FileEvent> changes;
    private final Runnable onEventsLost;
    private final Consumer<String> onPolling;
    private final MissedEventDetector check;
    private final NativeTreeWatch tree;

    /** Null when events are not listened to. */
    private @Nullable PathWatch paths;

    private @Nullable PollingWatch polling;
    private boolean fellBack;

    /**
     * @param onEventsLost asks for {@link #restartTree()}
     * @param onPolling told why events should be given up; asks for {@link #fallBack()}
     */
    public ChangeSources(
            Path root,
            WatchMode mode,
            WatchedTreeVisitor walk,
            Consumer<FileEvent> changes,
            Runnable onEventsLost,
            Consumer<String> onPolling) {
        this.root = root;
        this.mode = mode;
        this.walk = walk;
        this.changes = changes;
        this.onEventsLost = onEventsLost;
        this.onPolling = onPolling;
        this.check = new MissedEventDetector(changes, this::onMissed);
        this.tree = new NativeTreeWatch(root, walk, this::onEvent, this::onEventsLost);
    }

    /** After an {@link IOException}, polling still works if the mode has it. */
    public synchronized void start(Consumer<IOException> onFailure) throws IOException {
        if (mode != WatchMode.AUTO) {
            check.end();
        }
        if (mode == WatchMode.POLL) {
            polling = PollingWatch.ofAll(root, walk, changes);
            return;
        }
        try {
            paths = WatchPlatform.isMac()
                    ? PollingWatch.ofPaths(root, this::onPathEvent)
                    : NativePathWatch.start(root, this::onPathEvent, onFailure);
            tree.restart();
        } finally {
            // Last, so that it holds no change against events that were not yet listened to.
            if (mode == WatchMode.AUTO) {
                polling = PollingWatch.checking(root, walk, check);
            }
        }
    }

    /** See {@link PathWatch#watch}. */
    public synchronized void watch(Set<Path> singles) {
        // Events first, so that polling finds no change that they could not have told of.
        if (paths != null) {
            paths.watch(singles);
        }
        if (polling != null) {
            polling.watch(singles);
        }
    }

    public void restartTree() throws IOException {
        tree.restart();
        check.heard(root);
    }

    /** Gives up events for polling, and says whether that is news. It hands the watches back to the system. */
    public synchronized boolean fallBack() {
        if (fellBack || polling == null) {
            return false;
        }
        fellBack = true;
        check.end();
        stop(tree);
        stop(paths);
        paths = null;
        polling.takeOver();
        return true;
    }

    @Override
    public synchronized void close() {
        stop(tree);
        stop(paths);
        stop(polling);
    }

    private static void stop(@Nullable Closeable source) {
        try {
            if (source != null) {
                source.close();
            }
        } catch (IOException e) {
            // Nothing more is delivered either way, and the caller could do nothing about it.
        }
    }

    private void onEvent(FileEvent change) {
        check.heard(change.path());
        changes.accept(change);
    }

    private void onPathEvent(FileEvent change) {
        if (change.path().equals(root) && change.kind() != Kind.MODIFIED) {
            onEventsLost();
        }
        onEvent(change);
    }

    private void onEventsLost() {
        check.heard(root);
        onEventsLost.run();
    }

    private void onMissed(Path path) {
        onPolling.accept("a change to " + FileNames.relative(root, path) + " raised none");
    }
}
