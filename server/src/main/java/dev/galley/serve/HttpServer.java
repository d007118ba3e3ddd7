package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.export.ExportException;
import dev.galley.serve.http.AccessOptions;
import dev.galley.serve.http.AccessPolicy;
import dev.galley.serve.http.BasePath;
import dev.galley.serve.http.ContentTypes;
import dev.galley.serve.http.HostName;
import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.http.JettySetup;
import dev.galley.serve.http.ListeningPort;
import dev.galley.serve.http.RequestErrorHandler;
import dev.galley.serve.http.ResponseBody;
import dev.galley.serve.http.ResponseWriter;
import dev.galley.serve.http.ServerLimits;
import dev.galley.serve.route.BookRouter;
import dev.galley.support.DaemonThreads;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Takes each request through the gate, and to the preview that its path leads to. */
final class HttpServer implements AutoCloseable {
    private static final String HEALTH = "__galley/health";

    /** Jetty's stop can hang, and the book's programs and folders are only cleared away after it. */
    private static final int STOP_MILLIS = 700;

    private final BasePath base;
    private final AccessPolicy gate;
    private final BookRouter router;
    private final Semaphore zips = new Semaphore(ServerLimits.ZIPS);
    private final RequestErrorHandler failures;
    private final SocketRegistry sockets = new SocketRegistry();
    private final Javalin javalin;

    HttpServer(ListeningPort port, AccessOptions options, BookRouter router, ActivityLog log) {
        this.base = options.base();
        this.gate = new AccessPolicy(HostName.of(port.hostname()), options);
        this.router = router;
        this.failures = new RequestErrorHandler(log);
        this.javalin = Javalin.create(config -> {
            JettySetup.configure(config, port);
            config.routes.before(this::admit);
            config.routes.get("*", this::answer);
            config.routes.head("*", this::answer);
            config.routes.post("*", this::answer);
            // Javalin runs no other handler for an upgrade.
            config.routes.wsBeforeUpgrade(this::upgrade);
            config.routes.ws("*", sockets::handle);
            config.routes.exception(Exception.class, failures::end);
            config.router.javaLangErrorHandler(failures::end);
        });
    }

    /** Starts answering on the port. */
    void start() {
        javalin.start();
    }

    private void admit(Context request) throws HttpResponseException {
        request.header("X-Content-Type-Options", "nosniff");
        gate.checkSite(request);
        if (!isHealth(request)) {
            gate.checkReader(request);
        }
        if (!request.req().getMethod().equals("POST")) {
            requireReading(request);
        }
    }

    private static void requireReading(Context request) throws HttpResponseException {
        String method = request.req().getMethod();
        if (!method.equals("GET") && !method.equals("HEAD")) {
            throw new HttpResponseException(405, "A preview can only be read.", Map.of("Allow", "GET, HEAD"));
        }
    }

    private void answer(Context request) throws IOException, ExportException, HttpResponseException {
        if (isHealth(request)) {
            requireReading(request);
            request.header("Cache-Control", "no-store");
            new ResponseWriter(request, ContentTypes.TEXT, new ResponseBody.InMemory("ok\n".getBytes(UTF_8)))
                    .sendAs(200);
        } else if (!router.answer(request, belowBase(request))) {
            requireReading(request);
            BookRouter.Route place = router.route(belowBase(request));
            new BookRoutes(place.book(), zips).answer(request, place.path());
        }
    }

    private void upgrade(Context request) throws HttpResponseException {
        admit(request);
        requireReading(request);
        BookRouter.Route place = router.route(belowBase(request));
        BookRoutes mount = new BookRoutes(place.book(), zips);
        if (!mount.hasSocketAt(place.path())) {
            throw new HttpResponseException(404, "There is no socket here.");
        }
        sockets.admit(request, mount);
    }

    /** It is at the root too, so that a container's health check need not know the base path. */
    private boolean isHealth(Context request) {
        String path = Urls.decode(request.path());
        return path.equals(base.path() + HEALTH) || path.equals("/" + HEALTH);
    }

    private String belowBase(Context request) throws HttpResponseException {
        String path = Urls.decode(request.path());
        return base.below(path)
                .orElseThrow(() -> path.equals("/") || base.path().equals(path + "/")
                        ? HttpResponseException.elsewhere(base.encoded(), request.queryString())
                        : new HttpResponseException(404, "The book is at " + base.encoded()));
    }

    /** Says goodbye on the sockets and breaks off downloads. It waits for no client. */
    @Override
    public void close() {
        failures.markStopping();
        sockets.closeAll();
        Thread stopping = DaemonThreads.create("close", javalin::stop);
        // Nobody can act on a failure to stop a server whose process is ending.
        stopping.setUncaughtExceptionHandler((thread, failure) -> {});
        stopping.start();
        try {
            stopping.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
