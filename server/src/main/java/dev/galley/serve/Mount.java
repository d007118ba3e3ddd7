package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.export.ExportException;
import dev.galley.export.Zip;
import dev.galley.source.Json;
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
record Mount(Shown book, Semaphore zips) {
    private static final String LIVE = "__galley/live";

    void answer(Context request, String path) throws IOException, ExportException, Refusal {
        try (Shown.Lease lease = book.lease()) {
            answer(request, path, lease.preview());
        }
    }

    private void answer(Context request, String path, Preview preview) throws IOException, ExportException, Refusal {
        switch (path) {
            case "__galley/status" -> status(request, preview);
            case "__galley/export.zip" -> export(request, preview);
            case LIVE ->
                throw new Refusal(400, "This is a WebSocket. A proxy must pass on the Upgrade and Connection headers.");
            default -> SiteResponse.answer(request, path, preview.site());
        }
    }

    boolean hasSocketAt(String path) {
        return path.equals(LIVE);
    }

    void join(WsContext socket) {
        Tab tab = new Tab(
                socket.session,
                Urls.decode(Objects.requireNonNullElse(socket.queryParam("page"), Urls.HOME)),
                Objects.requireNonNullElse(socket.queryParam("version"), ""),
                Objects.requireNonNullElse(socket.queryParam("contents"), ""),
                "1".equals(socket.queryParam("changes")));
        try {
            book.join(tab);
        } catch (Refusal e) {
            socket.closeSession(StatusCode.TRY_AGAIN_LATER, e.getMessage());
        }
    }

    void leave(WsContext socket) {
        book.leave(socket.session);
    }

    private void status(Context request, Preview preview) throws IOException {
        byte[] json = Json.write(preview.status(book.isQuiet())).getBytes(UTF_8);
        request.header("Cache-Control", "no-store");
        new Transfer(request, "application/json", new Content.InMemory(json)).sendAs(200);
    }

    private void export(Context request, Preview preview) throws IOException, ExportException, Refusal {
        if (!zips.tryAcquire()) {
            throw Refusal.busy("Galley makes " + Capacity.ZIPS + " zip files at a time. Try again in a moment.");
        }
        try {
            request.contentType("application/zip")
                    .header("Cache-Control", "no-store")
                    .header("Content-Disposition", "attachment; filename=\"export.zip\"");
            if (request.req().getMethod().equals("HEAD")) {
                request.res().flushBuffer();
            } else {
                Zip.write(preview.finishedSite(), request.res().getOutputStream());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.busy("Galley is stopping.");
        } finally {
            zips.release();
        }
    }
}
