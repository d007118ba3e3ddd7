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
    private final WatchedTree tree;
    private final Consumer<FileEvent> onChange;
    private final Runnable onEventsLost;

    private @Nullable Registration registration;
    private boolean closed;

    NativeTreeWatch(Path root, WatchedTree tree, Consumer<FileEvent> onChange, Runnable onEventsLost) {
        this.root = root;
        this.tree = tree;
        this.onChange = onChange;
        this.onEventsLost = onEventsLost;
    }

    /** Registers the tree as it is now, if the root exists. Changes made before this returns may go unreported. */
    synchronized void restart() throws IOException {
        stop();
        if (!closed && Files.isDirectory(root)) {
            registration = new Registration(
                    WatchPlatform.isMac()
                            ? MacWatchConfig.open(tree)
                            : root.getFileSystem().newWatchService());
            registration.start();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        stop();
    }

    private void stop() throws IOException {
        Registration stopping = registration;
        registration = null;
        if (stopping != null) {
            stopping.stop();
        }
    }

    /** One instance of the library's watcher. It cannot be started twice, so every restart makes another. */
    private final class Registration implements DirectoryChangeListener {
        private final WatchService service;
        private volatile boolean stopped;

        Registration(WatchService service) {
            this.service = service;
        }

        void start() throws IOException {
            CompletableFuture<Void> loop = DirectoryWatcher.builder()
                    .path(root)
                    .watchService(service)
                    .fileHashing(false)
                    .fileTreeVisitor(tree)
                    .listener(this)
                    .build()
                    .watchAsync(task -> DaemonThreads.start("watch-tree", () -> {
                        task.run();
                        reportEventsLost();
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
                        // The new file may have the path of an excluded folder that was moved away with its parent.
                        tree.clearExclusion(event.path());
                    }
                    report(event.path(), Kind.CREATED);
                }
                case MODIFY -> report(event.path(), Kind.MODIFIED);
                case DELETE -> report(event.path(), tree.clearExclusion(event.path()) ? Kind.UNKNOWN : Kind.DELETED);
                case OVERFLOW -> reportEventsLost();
            }
        }

        @Override
        public void onException(Exception e) {
            reportEventsLost();
        }

        private void report(Path path, Kind kind) {
            // macOS and Windows report events for the whole tree, including the excluded folders.
            if (tree.covers(path)) {
                onChange.accept(FileEvent.now(path, kind));
            }
        }

        private void reportEventsLost() {
            if (!stopped) {
                onEventsLost.run();
            }
        }
    }

    /** Configures the library's FSEvents service without its default hashing and half second of latency. */
    private record MacWatchConfig(FileTreeVisitor fileTreeVisitor) implements MacOSXListeningWatchService.Config {
        static WatchService open(FileTreeVisitor tree) {
            return new MacOSXListeningWatchService(new MacWatchConfig(tree));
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
