package dev.galley.serve.socket;

import dev.galley.serve.http.JettyInternals;
import dev.galley.serve.http.ServerLimits;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;

/** One open page's socket, and what it is known to have. Sending never waits: a tab that falls behind is dropped. */
public final class ClientSession {
    private final Session session;
    private final String page;
    private final boolean showsDiff;
    private final Map<Class<? extends SocketMessage>, Held> held = new HashMap<>();
    private final AtomicLong unsent = new AtomicLong();

    /** The largest message since none was waiting. It does not count, or one huge page would drop a healthy tab. */
    private int largest;

    private record Held(long edition, String version) {}

    /** @param page the site path that it shows */
    public ClientSession(Session session, String page, String pageVersion, String contentsVersion, boolean showsDiff) {
        this.showsDiff = showsDiff;
        this.session = session;
        this.page = page;
        held.put(SocketMessage.Page.class, new Held(0, pageVersion));
        held.put(SocketMessage.Contents.class, new Held(0, contentsVersion));
        session.setMaxOutgoingFrames(ServerLimits.BACKLOG_MESSAGES);
    }

    Session session() {
        return session;
    }

    public boolean showsDiff() {
        return showsDiff;
    }

    public String page() {
        return page;
    }

    /** Sends {@code state} unless the tab has it, or has been offered that of a later edition. */
    public synchronized void offer(long edition, StateMessage state) {
        Held before = held.get(state.type());
        if (before == null || before.edition() <= edition) {
            held.put(state.type(), new Held(edition, state.version()));
            if (before == null || !before.version().equals(state.version())) {
                send(state.encoded().get());
            }
        }
    }

    synchronized void send(EncodedMessage message) {
        int size = message.size();
        long waiting = unsent.getAndAdd(size);
        long behind = waiting - largest;
        largest = waiting == 0 ? size : Math.max(largest, size);
        if (behind > ServerLimits.BACKLOG_BYTES) {
            session.disconnect();
        } else {
            JettyInternals.sendFrame(session, message.frame(), () -> unsent.addAndGet(-size));
        }
    }

    void ping() {
        JettyInternals.sendFrame(session, new Frame(OpCode.PING), () -> {});
    }
}
