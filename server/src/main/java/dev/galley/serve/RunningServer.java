package dev.galley.serve;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.BookArgument;
import dev.galley.git.GitException;
import dev.galley.git.PrivateTempFolder;
import dev.galley.git.RemoteMirror;
import dev.galley.git.RemoteUrl;
import dev.galley.serve.branch.BranchRouter;
import dev.galley.serve.folder.WatchedBook;
import dev.galley.serve.http.AccessOptions;
import dev.galley.serve.http.ListenException;
import dev.galley.serve.http.ListeningPort;
import dev.galley.serve.review.CheckoutBookFactory;
import dev.galley.serve.route.BookRouter;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.BookFolder;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Starts the parts of a preview server in order, and closes them in the reverse order. */
public final class RunningServer implements AutoCloseable {
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private String url = "";

    private RunningServer() {}

    /** Returns once the server answers requests. Interrupting the thread gives up the first fetch of a repository. */
    public static RunningServer start(BookArgument book, SiteOptions siteOptions, ServeOptions options, ActivityLog log)
            throws UsageException {
        RunningServer server = new RunningServer();
        try {
            if (options.gitUrl() == null) {
                server.serveFolder(book.locate("serve", log::problem), siteOptions, options, log);
            } else {
                server.serveRepository(options.gitUrl(), book.inRepository(), siteOptions, options, log);
            }
            return server;
        } catch (UsageException | RuntimeException | Error e) {
            server.close();
            throw e;
        }
    }

    private void serveFolder(BookFolder folder, SiteOptions siteOptions, ServeOptions options, ActivityLog log)
            throws UsageException {
        SiteBuilder siteBuilder = SiteBuilder.open(folder, siteOptions, log);
        closers.push(siteBuilder::close);
        ListeningPort port = listen(options);
        serve(WatchedBook.loadInBackground(siteBuilder, options.watchMode(), log), port, options.access(), log);
    }

    private void serveRepository(
            String gitUrl, BookFolder folder, SiteOptions siteOptions, ServeOptions options, ActivityLog log)
            throws UsageException {
        if (gitUrl.isBlank()) {
            throw new UsageException("--git needs the URL of a repository");
        }
        CheckoutBookFactory bookFactory = new CheckoutBookFactory(
                folder.folder().normalize(), folder.settingsFile(), folder.extraRoots(), siteOptions);
        ListeningPort port = listen(options);
        try {
            PrivateTempFolder temp = PrivateTempFolder.create();
            closers.push(temp::close);
            log.info("Fetching the repository");
            RemoteMirror mirror = new RemoteMirror(
                    new RemoteUrl(gitUrl),
                    temp.path().resolve("mirror"),
                    folder.workingFolder(),
                    siteOptions.environment());
            serve(
                    new BranchRouter(mirror, mirror.fetch(), bookFactory, options.fetchInterval(), log),
                    port,
                    options.access(),
                    log);
        } catch (IOException e) {
            throw new UsageException("cannot make a temporary folder for the repository", e);
        } catch (GitException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private ListeningPort listen(ServeOptions options) throws ListenException {
        ListeningPort port = ListeningPort.open(options.hostname(), options.port());
        closers.push(port::close);
        return port;
    }

    private void serve(BookRouter router, ListeningPort port, AccessOptions access, ActivityLog log)
            throws UsageException {
        closers.push(router::close);
        HttpServer http = new HttpServer(port, access, router, log);
        closers.push(http::close);
        http.start();
        router.start();
        if (access.credentials() == null && !port.address().isLoopbackAddress()) {
            log.warning(
                    "anyone who can reach this port can read the book (set GALLEY_AUTH=user:password to ask for a password)");
        }
        url = port.origin() + access.base().encoded();
    }

    /** The address of the book's home page, for a browser on this machine. */
    public String url() {
        return url;
    }

    /** Closes every part, even if one fails. A second call does nothing. */
    @Override
    public synchronized void close() {
        // Closing waits for other threads, which an interrupted thread cannot do.
        boolean interrupted = Thread.interrupted();
        try {
            closeRemaining();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void closeRemaining() {
        Runnable next = closers.poll();
        if (next != null) {
            try {
                next.run();
            } finally {
                closeRemaining();
            }
        }
    }
}
