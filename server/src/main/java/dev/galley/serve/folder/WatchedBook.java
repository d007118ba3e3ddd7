package dev.galley.serve.folder;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.serve.http.ServeException;
import dev.galley.serve.preview.Preview;
import dev.galley.serve.review.HeadPoller;
import dev.galley.serve.route.BookRouter;
import dev.galley.serve.route.ServedBook;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.site.SiteBuilder;
import dev.galley.support.DaemonThreads;
import dev.galley.support.FileNames;
import dev.galley.watch.ChangeBatch;
import dev.galley.watch.Watcher;
import dev.galley.watch.detect.WatchMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.websocket.api.Session;

/** A preview of a folder, kept current by watching it. */
public final class WatchedBook extends BookRouter {
    private final CompletableFuture<Opened> opened = new CompletableFuture<>();

    private final ClientSessions clients = new ClientSessions();

    private record Opened(Watcher watcher, Preview preview, ClientSessions clients, Optional<HeadPoller> head)
            implements ServedBook {
        @Override
        public Lease lease() {
            return new Lease(preview, () -> {});
        }

        @Override
        public boolean isQuiet() {
            return watcher.idle();
        }

        @Override
        public void join(ClientSession client) {
            if (client.showsChanges()) {
                head.ifPresent(review -> review.follow(clients::anyShowsChanges, preview::showAgain));
            }
            preview.join(client);
        }

        @Override
        public void leave(Session session) {
            clients.remove(session);
        }
    }

    /** Reads the book's settings and contents on a thread of its own, so that the server can start meanwhile. */
    public WatchedBook(SiteBuilder siteBuilder, WatchMode mode, ActivityLog log) {
        DaemonThreads.start("open", () -> open(siteBuilder, mode, log));
    }

    private void open(SiteBuilder siteBuilder, WatchMode mode, ActivityLog log) {
        Watcher watcher = null;
        try {
            // It starts before the first read, so that no change is missed; its first batch waits for the preview.
            watcher = Watcher.start(
                    siteBuilder.tree().roots().root(),
                    mode,
                    WatchedBook::isNotSource,
                    batch -> deliver(batch, opened.join().preview(), log),
                    log::info);
            Optional<HeadPoller> head = HeadPoller.of(siteBuilder, log);
            Preview preview = new Preview(
                    siteBuilder, clients, head.map(HeadPoller::review).orElse(null), log, watcher::follow);
            opened.complete(new Opened(watcher, preview, clients, head));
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
                throw new ServeException("cannot watch the book: " + UnreadableFileException.reason(failure)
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

    private static void deliver(ChangeBatch batch, Preview preview, ActivityLog log) {
        try {
            preview.update(batch.paths(), batch.firstEventNanos());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            log.fault(e);
        }
    }

    @Override
    public Place find(String path) {
        return new Place(opened.join(), path);
    }

    @Override
    public void close() {
        Opened book = opened.exceptionally(failure -> null).join();
        if (book != null) {
            book.watcher().close();
            book.preview().close();
            book.head().ifPresent(HeadPoller::close);
        }
    }
}
