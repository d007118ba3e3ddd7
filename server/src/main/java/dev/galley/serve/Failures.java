package dev.galley.serve;

import dev.galley.export.ExportException;
import io.javalin.http.Context;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EofException;

/** Ends a request that could not be answered. */
record Failures(Log log) {
    void end(Exception failure, Context request) {
        if (isHangUp(failure)) {
            return;
        }
        if (failure instanceof ExportException) {
            log.say("The download was broken off: " + failure.getMessage());
        } else {
            log.fault(failure);
        }
        if (request.res().isCommitted()) {
            // Ending it in good order would pass half an answer off as a whole one.
            ServletContextRequest.getServletContextRequest(request.req())
                    .getServletChannel()
                    .abort(failure);
        } else {
            request.res().reset();
            request.status(500).contentType("text/plain").result("Galley could not answer. Its terminal says why.\n");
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
