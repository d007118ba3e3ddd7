package dev.galley.serve;

import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.http.ServerLimits;
import io.javalin.http.Context;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/** The open sockets of one server, whichever preview they listen to. */
final class SocketRegistry {
    private static final String MOUNT = BookRoutes.class.getName();
    private static final String FULL = "Galley keeps " + ServerLimits.SOCKETS + " pages live at a time.";

    private final Set<Session> open = new HashSet<>();

    /** Lets a request go on to become a socket of {@code mount}. */
    synchronized void admit(Context upgrade, BookRoutes mount) throws HttpResponseException {
        if (open.size() >= ServerLimits.SOCKETS) {
            throw HttpResponseException.busy(FULL);
        }
        upgrade.attribute(MOUNT, mount);
    }

    void handle(WsConfig events) {
        events.onConnect(this::opened);
        events.onClose(this::closed);
        events.onError(this::closed);
    }

    /** Tells every page that the server is going, without waiting for any. */
    void closeAll() {
        all().forEach(session -> session.close(StatusCode.SHUTDOWN, "Galley is stopping.", Callback.NOOP));
    }

    private void opened(WsContext socket) {
        if (add(socket.session)) {
            mountOf(socket).join(socket);
        } else {
            // It was admitted at the same time as the one that took the last place.
            socket.closeSession(StatusCode.TRY_AGAIN_LATER, FULL);
        }
        // A socket that is dropped while it joins has left before it came.
        if (!socket.session.isOpen()) {
            closed(socket);
        }
    }

    private void closed(WsContext socket) {
        remove(socket.session);
        mountOf(socket).leave(socket);
    }

    private static BookRoutes mountOf(WsContext socket) {
        return Objects.requireNonNull(socket.attribute(MOUNT));
    }

    private synchronized boolean add(Session session) {
        return open.size() < ServerLimits.SOCKETS && open.add(session);
    }

    private synchronized void remove(Session session) {
        open.remove(session);
    }

    private synchronized List<Session> all() {
        return List.copyOf(open);
    }
}
