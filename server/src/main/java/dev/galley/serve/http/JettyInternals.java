package dev.galley.serve.http;

import jakarta.servlet.http.HttpServletResponse;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.ee10.servlet.ServletContextResponse;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.common.WebSocketSession;
import org.eclipse.jetty.websocket.core.Frame;

/**
 * The two things that Galley needs from below Javalin's and Jetty's public interfaces. Look here first when upgrading
 * Jetty: a changed type fails with a {@link ClassCastException} in the tests of the socket and of broken-off downloads.
 */
public final class JettyInternals {
    private JettyInternals() {}

    /** Sends a frame that is encoded already. The session's own methods would encode a page again for every client. */
    public static void sendFrame(Session session, Frame frame, Runnable onSent) {
        ((WebSocketSession) session)
                .getCoreSession()
                .sendFrame(frame, Callback.from(onSent, failure -> session.disconnect()), false);
    }

    /** Drops the connection without ending the response. The servlet API can only end one as if it were whole. */
    static void abort(HttpServletResponse response, Throwable failure) {
        Request request =
                ServletContextResponse.getServletContextResponse(response).getRequest();
        Request.as(request, ServletContextRequest.class).getServletChannel().abort(failure);
    }
}
