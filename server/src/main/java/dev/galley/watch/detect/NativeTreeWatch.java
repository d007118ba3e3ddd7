package dev.galley.watch.detect;

import dev.galley.support.DaemonThreads;
import dev.galley.watch.detect.FileEvent.Kind;
import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.hashing.FileHasher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.methvin.watchservice.MacOSXListeningWatchService;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches a folder and all below it with directory-watcher.
 *
 * <p>The library follows folders that are renamed inside the tree. It does not recover from an overflow, which can
 * hide a new folder from it, nor notice that the root was replaced: both call for {@link #restart()}. A folder moved
 * out of the tree goes on being reported under its old name until then.
 */
final class NativeTreeWatch implements Closeable {
    private final Path root;
    private final WatchedTreeVisitor walk;
    private final Consumer<FileEvent> changes;
    private final Runnable onEventsLost;

    private @Nullable Run run;
    private boolean closed;

    NativeTreeWatch(Path root, WatchedTreeVisitor walk, Consumer<FileEvent> changes, Runnable onEventsLost) {
        this.root = root;
        this.walk = walk;
        this.changes = changes;
        this.onEventsLost = onEventsLost;
    }

    /** Registers the tree as it is now, if the root exists. Changes made before this returns may go unreported. */
    synchronized void restart() throws IOException {
        stop();
        if (!closed && Files.isDirectory(root)) {
            run = new Run(
                    WatchPlatform.isMac()
                            ? MacEvents.open(walk)
                            : root.getFileSystem().newWatchService());
            run.start();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        stop();
    }

    private void stop() throws IOException {
        Run last = run;
        run = null;
        if (last != null) {
            last.stop();
        }
    }

    /** One life of the library's watcher, which cannot be started twice. */
    private final class Run implements DirectoryChangeListener {
        private final WatchService service;
        private volatile boolean stopped;

        Run(WatchService service) {
            this.service = service;
        }

        void start() throws IOException {
            CompletableFuture<Void> loop = DirectoryWatcher.builder()
                    .path(root)
                    .watchService(service)
                    .fileHashing(false)
                    .fileTreeVisitor(walk)
                    .listener(this)
                    .build()
                    .watchAsync(task -> DaemonThreads.start("watch-tree", () -> {
                        task.run();
                        eventsLost();
                    }));
            try {
                loop.getNow(null);
            } catch (CompletionException e) {
                throw new IOException(e.getCause());
            }
        }

        void stop() throws IOException {
            stopped = true;
            service.close();
        }

        @Override
        public void onEvent(DirectoryChangeEvent event) {
            switch (event.eventType()) {
                case CREATE -> {
                    if (!event.isDirectory()) {
                        // It may have the name of a skipped folder that left with its parent.
                        walk.forget(event.path());
                    }
                    report(event.path(), Kind.CREATED);
                }
                case MODIFY -> report(event.path(), Kind.MODIFIED);
                case DELETE -> report(event.path(), walk.forget(event.path()) ? Kind.UNKNOWN : Kind.DELETED);
                case OVERFLOW -> eventsLost();
            }
        }

        @Override
        public void onException(Exception e) {
            eventsLost();
        }

        private void report(Path path, Kind kind) {
            // macOS and Windows watch a tree whole, skipped folders included.
            if (walk.covers(path)) {
                changes.accept(FileEvent.now(path, kind));
            }
        }

        private void eventsLost() {
            if (!stopped) {
                onEventsLost.run();
            }
        }
    }

    /** The library's FSEvents service, without its default hashing and half second of latency. */
    private record MacEvents(FileTreeVisitor fileTreeVisitor) implements MacOSXListeningWatchService.Config {
        static WatchService open(FileTreeVisitor walk) {
            return new MacOSXListeningWatchService(new MacEvents(walk));
        }

        @Override
        public double latency() {
            return 0.005;
        }

        @Override
        public @Nullable FileHasher fileHasher() {
            return null;
        }
    }
}
