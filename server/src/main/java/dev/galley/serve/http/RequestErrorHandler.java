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

/** Ends a request that could not be answered. What went wrong is told to the terminal, never to the client. */
public final class RequestErrorHandler {
    private final ActivityLog log;
    private volatile boolean stopping;

    public RequestErrorHandler(ActivityLog log) {
        this.log = log;
    }

    /** The server is stopping, which breaks off whatever is under way. */
    public void markStopping() {
        stopping = true;
    }

    public void end(Exception failure, Context request) {
        end(request.res(), failure);
    }

    public void end(HttpServletResponse response, Throwable failure) {
        if (failure instanceof HttpResponseException refusal) {
            refuse(response, refusal);
            return;
        }
        boolean expected = stopping || isHangUp(failure) || failure instanceof ResponseBody.Shortened;
        if (!expected && failure instanceof ExportException) {
            log.info("The download was broken off: " + failure.getMessage());
        } else if (!expected) {
            log.fault(failure);
        }
        if (expected || response.isCommitted()) {
            // Ending it in good order would pass half an answer off as a whole one.
            JettyInternals.abort(response, failure);
        } else {
            refuse(response, new HttpResponseException(500, "Galley could not answer. Its terminal says why."));
        }
    }

    private static void refuse(HttpServletResponse response, HttpResponseException refusal) {
        byte[] text = (refusal.getMessage() + "\n").getBytes(UTF_8);
        response.reset();
        response.setStatus(refusal.status());
        response.setContentType(ContentTypes.TEXT);
        response.setContentLength(text.length);
        response.setHeader("Cache-Control", "no-store");
        refusal.headers().forEach(response::setHeader);
        try {
            response.getOutputStream().write(text);
        } catch (IOException hangUp) {
            JettyInternals.abort(response, hangUp);
        }
    }

    /** A client that leaves or stops reading is no fault. Javalin lets that through only when it is not wrapped. */
    private static boolean isHangUp(Throwable failure) {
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
