package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.export.ExportException;
import dev.galley.source.Daemon;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Takes each request through the gate, and to the preview that its path leads to. */
public final class Server implements AutoCloseable {
    private static final String HEALTH = "__galley/health";

    /** Jetty's stop can hang, and the book's programs and folders are only cleared away after it. */
    private static final int STOP_MILLIS = 700;

    private final BasePath base;
    private final Gate gate;
    private final Shelf shelf;
    private final Semaphore zips = new Semaphore(Capacity.ZIPS);
    private final Failures failures;
    private final Sockets sockets = new Sockets();
    private final Javalin javalin;

    /** Starts answering on {@code port}. */
    public Server(Port port, ServerOptions options, Shelf shelf, Log log) {
        this.base = options.base();
        this.gate = new Gate(HostName.of(port.hostname()), options);
        this.shelf = shelf;
        this.failures = new Failures(log);
        this.javalin = Javalin.start(config -> {
            Connections.configure(config, port);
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

    private void admit(Context request) throws Refusal {
        request.header("X-Content-Type-Options", "nosniff");
        gate.checkSite(request);
        if (!isHealth(request)) {
            gate.checkReader(request);
        }
        if (!request.req().getMethod().equals("POST")) {
            requireReading(request);
        }
    }

    private static void requireReading(Context request) throws Refusal {
        String method = request.req().getMethod();
        if (!method.equals("GET") && !method.equals("HEAD")) {
            throw new Refusal(405, "A preview can only be read.", Map.of("Allow", "GET, HEAD"));
        }
    }

    private void answer(Context request) throws IOException, ExportException, Refusal {
        if (isHealth(request)) {
            requireReading(request);
            request.header("Cache-Control", "no-store");
            new Transfer(request, ContentTypes.TEXT, new Content.InMemory("ok\n".getBytes(UTF_8))).sendAs(200);
        } else if (!shelf.answer(request, belowBase(request))) {
            requireReading(request);
            Shelf.Place place = shelf.find(belowBase(request));
            new Mount(place.book(), zips).answer(request, place.path());
        }
    }

    private void upgrade(Context request) throws Refusal {
        admit(request);
        requireReading(request);
        Shelf.Place place = shelf.find(belowBase(request));
        Mount mount = new Mount(place.book(), zips);
        if (!mount.hasSocketAt(place.path())) {
            throw new Refusal(404, "There is no socket here.");
        }
        sockets.admit(request, mount);
    }

    /** It is at the root too, so that a container's health check need not know the base path. */
    private boolean isHealth(Context request) {
        String path = Urls.decode(request.path());
        return path.equals(base.path() + HEALTH) || path.equals("/" + HEALTH);
    }

    private String belowBase(Context request) throws Refusal {
        String path = Urls.decode(request.path());
        return base.below(path)
                .orElseThrow(() -> path.equals("/") || base.path().equals(path + "/")
                        ? Refusal.elsewhere(base.encoded(), request.queryString())
                        : new Refusal(404, "The book is at " + base.encoded()));
    }

    /** Says goodbye on the sockets and breaks off downloads. It waits for no client. */
    @Override
    public void close() {
        failures.expectMore();
        sockets.closeAll();
        Thread stopping = Daemon.of("close", javalin::stop);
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
