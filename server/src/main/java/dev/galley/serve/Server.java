package dev.galley.serve;

import dev.galley.book.Urls;
import dev.galley.export.ExportException;
import dev.galley.export.Zip;
import dev.galley.source.Json;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.websocket.WsConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** The preview's routes. */
public final class Server implements AutoCloseable {
    private static final String OWN = "/__galley/";
    private static final Duration SOCKET_IDLE = Duration.ofSeconds(60);

    private final LiveBook book;
    private final Javalin javalin;

    /** Starts answering on {@code port}. */
    public Server(Port port, LiveBook book, Log log) {
        this.book = book;
        Gate gate = new Gate(Set.of(port.hostname().toLowerCase(Locale.ROOT)));
        this.javalin = Javalin.start(config -> {
            listen(config, port);
            config.routes.before(gate::check);
            config.routes.wsBeforeUpgrade(gate::check);
            config.routes.ws(OWN + "live", this::live);
            config.routes.get(OWN + "health", request -> request.result("ok\n"));
            config.routes.get(OWN + "status", this::status);
            config.routes.get(OWN + "export.zip", this::export);
            config.routes.get("*", this::site);
            config.routes.head("*", this::site);
            config.routes.exception(Exception.class, new Failures(log)::end);
        });
    }

    private static void listen(JavalinConfig config, Port port) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.modifyWebSocketServletFactory(sockets -> sockets.setIdleTimeout(SOCKET_IDLE));
        config.jetty.addConnector((jetty, http) -> {
            ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
            try {
                connector.open(port.channel());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return connector;
        });
    }

    private void live(WsConfig socket) {
        socket.onConnect(context -> {
            Tab tab = new Tab(
                    context.session,
                    Urls.decode(Objects.requireNonNullElse(context.queryParam("page"), Urls.HOME)),
                    Objects.requireNonNullElse(context.queryParam("version"), ""),
                    Objects.requireNonNullElse(context.queryParam("contents"), ""));
            book.preview().join(tab);
        });
        socket.onClose(context -> book.preview().leave(context.session));
        socket.onError(context -> book.preview().leave(context.session));
    }

    private void status(Context request) {
        request.header("Cache-Control", "no-store")
                .contentType("application/json")
                .result(Json.write(book.status()));
    }

    private void export(Context request) throws IOException, ExportException {
        request.contentType("application/zip")
                .header("Cache-Control", "no-store")
                .header("Content-Disposition", "attachment; filename=\"export.zip\"");
        Zip.write(book.preview().site(), request.res().getOutputStream());
    }

    private void site(Context request) throws IOException {
        SiteResponse.answer(
                request,
                Urls.decode(request.path().substring(1)),
                book.preview().site());
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
