package dev.galley.serve;

import dev.galley.site.Press;
import dev.galley.source.Daemon;
import dev.galley.source.FileNames;
import dev.galley.source.UnreadableException;
import dev.galley.watch.Batch;
import dev.galley.watch.WatchMode;
import dev.galley.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.websocket.api.Session;

/** A preview of a folder, kept current by watching it. */
public final class LiveBook extends Shelf {
    private final CompletableFuture<Opened> opened = new CompletableFuture<>();

    private final Tabs tabs = new Tabs();

    private record Opened(Watcher watcher, Preview preview, Tabs tabs, Optional<HeadReview> head) implements Shown {
        @Override
        public Lease lease() {
            return new Lease(preview, () -> {});
        }

        @Override
        public boolean isQuiet() {
            return watcher.idle();
        }

        @Override
        public void join(Tab tab) {
            if (tab.showsChanges()) {
                head.ifPresent(review -> review.follow(tabs::anyShowsChanges, preview::showAgain));
            }
            preview.join(tab);
        }

        @Override
        public void leave(Session session) {
            tabs.remove(session);
        }
    }

    /** Reads the book's settings and contents on a thread of its own, so that the server can start meanwhile. */
    public LiveBook(Press press, WatchMode mode, Log log) {
        Daemon.start("open", () -> open(press, mode, log));
    }

    private void open(Press press, WatchMode mode, Log log) {
        Watcher watcher = null;
        try {
            // It starts before the first read, so that no change is missed; its first batch waits for the preview.
            watcher = Watcher.start(
                    press.tree().bounds().root(),
                    mode,
                    LiveBook::isNotSource,
                    batch -> deliver(batch, opened.join().preview(), log),
                    log::say);
            Optional<HeadReview> head = HeadReview.of(press, log);
            Preview preview =
                    new Preview(press, tabs, head.map(HeadReview::review).orElse(null), log, watcher::follow);
            opened.complete(new Opened(watcher, preview, tabs, head));
        } catch (IOException | RuntimeException | Error e) {
            opened.completeExceptionally(e);
            Optional.ofNullable(watcher).ifPresent(Watcher::close);
        }
    }

    @Override
    public void start() throws ServeException {
        try {
            opened.join().preview().start();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw new ServeException("cannot watch the book: " + UnreadableException.reason(failure)
                        + " (--watcher poll needs no file events)");
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** The folders that are not watched whole. Files in them are still watched if the book reads them. */
    public static boolean isNotSource(Path folder) {
        String name = FileNames.name(folder);
        return FileNames.isHidden(name)
                || name.equals("node_modules")
                || Files.exists(folder.resolve(FileNames.EXPORT_MANIFEST))
                || Files.exists(folder.resolve("CACHEDIR.TAG"));
    }

    private static void deliver(Batch batch, Preview preview, Log log) {
        try {
            preview.update(batch.paths(), batch.firstEventNanos());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            log.fault(e);
        }
    }

    @Override
    Place find(String path) {
        return new Place(opened.join(), path);
    }

    @Override
    public void close() {
        Opened book = opened.exceptionally(failure -> null).join();
        if (book != null) {
            book.watcher().close();
            book.preview().close();
            book.head().ifPresent(HeadReview::close);
        }
    }
}
