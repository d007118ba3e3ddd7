package dev.galley.serve.socket;

import dev.galley.serve.http.ServerLimits;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.common.WebSocketSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;

/** One open page's socket, and what it is known to have. Sending never waits: a tab that falls behind is dropped. */
public final class ClientSession {
    private final Session session;
    private final String page;
    private final boolean showsChanges;
    private final Map<String, Held> held = new HashMap<>();
    private final AtomicLong unsent = new AtomicLong();

    /** The largest message since none was waiting. It does not count, or one huge page would drop a healthy tab. */
    private int largest;

    private record Held(long edition, String version) {}

    /** @param page the site path that it shows */
    public ClientSession(
            Session session, String page, String pageVersion, String contentsVersion, boolean showsChanges) {
        this.showsChanges = showsChanges;
        this.session = session;
        this.page = page;
        held.put("page", new Held(0, pageVersion));
        held.put("contents", new Held(0, contentsVersion));
        session.setMaxOutgoingFrames(ServerLimits.BACKLOG_MESSAGES);
    }

    Session session() {
        return session;
    }

    public boolean showsChanges() {
        return showsChanges;
    }

    public String page() {
        return page;
    }

    /** Sends {@code state} unless the tab has it, or has been offered that of a later edition. */
    public synchronized void offer(long edition, SocketMessages.State state) {
        Held before = held.get(state.type());
        if (before == null || before.edition() <= edition) {
            held.put(state.type(), new Held(edition, state.version()));
            if (before == null || !before.version().equals(state.version())) {
                send(state.message().get());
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
            send(message.frame(), () -> unsent.addAndGet(-size));
        }
    }

    void ping() {
        send(new Frame(OpCode.PING), () -> {});
    }

    /** Below the session's own methods, which take text and would encode it again for each tab. */
    private void send(Frame frame, Runnable sent) {
        ((WebSocketSession) session)
                .getCoreSession()
                .sendFrame(frame, Callback.from(sent, failure -> session.disconnect()), false);
    }
}
