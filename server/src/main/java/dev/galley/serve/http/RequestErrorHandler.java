package dev.galley.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.export.ExportException;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.EofException;

/** Ends a request that has failed. The cause of a failure goes to the log, and never to the client. */
public final class RequestErrorHandler {
    private final ActivityLog log;
    private volatile boolean stopping;

    public RequestErrorHandler(ActivityLog log) {
        this.log = log;
    }

    /** Stopping aborts the requests in progress, so from here on a failure is expected and is not logged. */
    public void markStopping() {
        stopping = true;
    }

    public void handle(Exception failure, Context request) {
        handle(request.res(), failure);
    }

    public void handle(HttpServletResponse response, Throwable failure) {
        if (failure instanceof HttpResponseException error) {
            sendError(response, error);
            return;
        }
        boolean expected =
                stopping || isClientDisconnect(failure) || failure instanceof ResponseBody.FileTruncatedException;
        if (!expected && failure instanceof ExportException) {
            log.info("The download was broken off: " + failure.getMessage());
        } else if (!expected) {
            log.fault(failure);
        }
        if (expected || response.isCommitted()) {
            // Ending the response normally would make a partial body look complete.
            JettyInternals.abort(response, failure);
        } else {
            sendError(response, new HttpResponseException(500, "Galley could not answer. Its terminal says why."));
        }
    }

    private static void sendError(HttpServletResponse response, HttpResponseException error) {
        byte[] text = (error.getMessage() + "\n").getBytes(UTF_8);
        response.reset();
        response.setStatus(error.status());
        response.setContentType(ContentTypes.TEXT);
        response.setContentLength(text.length);
        response.setHeader("Cache-Control", "no-store");
        error.headers().forEach(response::setHeader);
        try {
            response.getOutputStream().write(text);
        } catch (IOException disconnect) {
            JettyInternals.abort(response, disconnect);
        }
    }

    /**
     * A client that disconnects or stops reading is not a fault. Javalin ignores such an exception itself only when no
     * other exception wraps it.
     */
    private static boolean isClientDisconnect(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof EofException
                    || cause instanceof ClosedChannelException
                    || cause instanceof TimeoutException) {
                return true;
            }
        }
        return false;
    }
}
