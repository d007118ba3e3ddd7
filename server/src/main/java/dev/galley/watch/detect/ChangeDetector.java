package dev.galley.watch.detect;

import dev.galley.watch.detect.FileEvent.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Detects changes with file events, with polling, or with file events that polling checks, as the {@link WatchMode}
 * asks. Events are passed on as they come, without debouncing. Thread-safe.
 */
public final class ChangeDetector implements AutoCloseable {
    private final Path root;
    private final WatchMode mode;
    private final Callbacks callbacks;
    private final WatchedTree tree;
    private final MissedEventDetector missedEvents;
    private final NativeTreeWatch treeWatch;

    /** Null while file events are not in use. */
    private @Nullable PathWatch pathWatch;

    private @Nullable PollingWatch pollingWatch;
    private boolean fellBack;

    /**
     * What a detector tells its owner. Each callback may run on any thread, and must not block.
     *
     * @param onEvent receives each change
     * @param onEventsLost runs when events may have been lost; the owner should call {@link #restartTree()}
     * @param onCoverageChange runs when {@link #treeCovers} may answer differently
     * @param onMissedEvent receives a path that changed without an event; the owner should call {@link
     *     #fallBackToPolling()}
     * @param onFailure receives the reason why a folder could not be watched
     */
    public record Callbacks(
            Consumer<FileEvent> onEvent,
            Runnable onEventsLost,
            Runnable onCoverageChange,
            Consumer<Path> onMissedEvent,
            Consumer<IOException> onFailure) {}

    /** @param skip which folders under {@code root} are excluded from the tree */
    public ChangeDetector(Path root, WatchMode mode, Predicate<Path> skip, Callbacks callbacks) {
        this.root = root;
        this.mode = mode;
        this.callbacks = callbacks;
        this.tree = new WatchedTree(root, skip, callbacks.onCoverageChange(), callbacks.onFailure());
        this.missedEvents = new MissedEventDetector(callbacks.onEvent(), callbacks.onMissedEvent());
        this.treeWatch = new NativeTreeWatch(root, tree, this::onEvent, this::onEventsLost);
    }

    /** Starts watching. In {@link WatchMode#AUTO}, polling runs even if this throws, and can take over. */
    public synchronized void start() throws IOException {
        if (mode != WatchMode.AUTO) {
            missedEvents.disable();
        }
        if (mode == WatchMode.POLL) {
            pollingWatch = PollingWatch.startForTree(root, tree, callbacks.onEvent());
            return;
        }
        try {
            pathWatch = WatchPlatform.isMac()
                    ? PollingWatch.startForPaths(root, this::onPathEvent)
                    : NativePathWatch.start(root, this::onPathEvent, callbacks.onFailure());
            treeWatch.restart();
        } finally {
            // Polling starts last. Otherwise it could find a change made before file events were registered, and
            // conclude that they do not arrive.
            if (mode == WatchMode.AUTO) {
                pollingWatch = PollingWatch.startAsCheck(root, tree, missedEvents);
            }
        }
    }

    /** Whether {@code path} is watched as part of the tree, and so need not be given to {@link #watchPaths}. */
    public boolean treeCovers(Path path) {
        return tree.covers(path);
    }

    /** Replaces the paths that are watched singly. Every change made after this returns is reported. */
    public synchronized void watchPaths(Set<Path> paths) {
        // File events are registered first, so that every change that polling finds should have raised an event.
        if (pathWatch != null) {
            pathWatch.watch(paths);
        }
        if (pollingWatch != null) {
            pollingWatch.watch(paths);
        }
    }

    /** Registers the tree again. Changes made before this returns may go unreported. */
    public void restartTree() throws IOException {
        treeWatch.restart();
        missedEvents.recordEvent(root);
    }

    /**
     * Switches from file events to polling, and releases the system's watches. Returns false if the switch has already
     * been made, or if nothing polls.
     */
    public synchronized boolean fallBackToPolling() {
        if (fellBack || pollingWatch == null) {
            return false;
        }
        fellBack = true;
        missedEvents.disable();
        closeQuietly(treeWatch);
        closeQuietly(pathWatch);
        pathWatch = null;
        pollingWatch.speedUp();
        return true;
    }

    @Override
    public synchronized void close() {
        closeQuietly(treeWatch);
        closeQuietly(pathWatch);
        closeQuietly(pollingWatch);
    }

    private static void closeQuietly(@Nullable Closeable source) {
        try {
            if (source != null) {
                source.close();
            }
        } catch (IOException e) {
            // Nothing more is delivered either way, and the caller could do nothing about it.
        }
    }

    private void onEvent(FileEvent event) {
        missedEvents.recordEvent(event.path());
        callbacks.onEvent().accept(event);
    }

    private void onPathEvent(FileEvent event) {
        if (event.path().equals(root) && event.kind() != Kind.MODIFIED) {
            onEventsLost();
        }
        onEvent(event);
    }

    private void onEventsLost() {
        missedEvents.recordEvent(root);
        callbacks.onEventsLost().run();
    }
}
