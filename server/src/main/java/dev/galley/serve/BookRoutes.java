package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.export.ExportException;
import dev.galley.export.ZipExporter;
import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.http.ResponseBody;
import dev.galley.serve.http.ResponseWriter;
import dev.galley.serve.http.ServerLimits;
import dev.galley.serve.preview.Preview;
import dev.galley.serve.route.ServedBook;
import dev.galley.serve.socket.ClientSession;
import dev.galley.support.Json;
import io.javalin.http.Context;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.websocket.api.StatusCode;

/**
 * The routes of one preview. It does not know where on the host it is: every path here is below that place, decoded,
 * and without a first slash.
 *
 * @param zips a permit for each zip that may be started, shared by all that one server serves
 */
record BookRoutes(ServedBook book, Semaphore zips) {
    private static final String LIVE = "__galley/live";

    void answer(Context request, String path) throws IOException, ExportException, HttpResponseException {
        try (ServedBook.Lease lease = book.lease()) {
            answer(request, path, lease.preview());
        }
    }

    private void answer(Context request, String path, Preview preview)
            throws IOException, ExportException, HttpResponseException {
        switch (path) {
            case "__galley/status" -> status(request, preview);
            case "__galley/export.zip" -> export(request, preview);
            case LIVE ->
                throw new HttpResponseException(
                        400, "This is a WebSocket. A proxy must pass on the Upgrade and Connection headers.");
            default -> SiteFileHandler.answer(request, path, preview.site());
        }
    }

    boolean hasSocketAt(String path) {
        return path.equals(LIVE);
    }

    void join(WsContext socket) {
        ClientSession client = new ClientSession(
                socket.session,
                Urls.decode(Objects.requireNonNullElse(socket.queryParam("page"), Urls.HOME)),
                Objects.requireNonNullElse(socket.queryParam("version"), ""),
                Objects.requireNonNullElse(socket.queryParam("contents"), ""),
                "1".equals(socket.queryParam("changes")));
        try {
            book.join(client);
        } catch (HttpResponseException e) {
            socket.closeSession(StatusCode.TRY_AGAIN_LATER, e.getMessage());
        }
    }

    void leave(WsContext socket) {
        book.leave(socket.session);
    }

    private void status(Context request, Preview preview) throws IOException {
        byte[] json = Json.write(preview.status(book.isIdle())).getBytes(UTF_8);
        request.header("Cache-Control", "no-store");
        new ResponseWriter(request, "application/json", new ResponseBody.InMemory(json)).sendAs(200);
    }

    private void export(Context request, Preview preview) throws IOException, ExportException, HttpResponseException {
        if (!zips.tryAcquire()) {
            throw HttpResponseException.busy(
                    "Galley makes " + ServerLimits.ZIPS + " zip files at a time. Try again in a moment.");
        }
        try {
            request.contentType("application/zip")
                    .header("Cache-Control", "no-store")
                    .header("Content-Disposition", "attachment; filename=\"export.zip\"");
            if (request.req().getMethod().equals("HEAD")) {
                request.res().flushBuffer();
            } else {
                ZipExporter.write(preview.awaitFinishedSite(), request.res().getOutputStream());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw HttpResponseException.busy("Galley is stopping.");
        } finally {
            zips.release();
        }
    }
}
