package dev.galley.serve;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** One open page's socket, and what it is known to have. Sending never waits: a tab that falls behind is dropped. */
final class Tab {
    /** How many messages, and how many characters, may be unsent when another is added. */
    private static final int BACKLOG_MESSAGES = 64;

    private static final long BACKLOG_CHARACTERS = 8 << 20;

    private final Session session;
    private final String page;
    private final Map<String, Held> held = new HashMap<>();
    private final AtomicLong unsent = new AtomicLong();

    private record Held(long edition, String version) {}

    /** @param page the site path that it shows */
    Tab(Session session, String page, String pageVersion, String contentsVersion) {
        this.session = session;
        this.page = page;
        held.put("page", new Held(0, pageVersion));
        held.put("contents", new Held(0, contentsVersion));
        session.setMaxOutgoingFrames(BACKLOG_MESSAGES);
    }

    Session session() {
        return session;
    }

    String page() {
        return page;
    }

    /** Sends {@code state} unless the tab has it, or has been offered that of a later edition. */
    synchronized void offer(long edition, Messages.State state) {
        Held before = held.get(state.type());
        if (before == null || before.edition() <= edition) {
            held.put(state.type(), new Held(edition, state.version()));
            if (before == null || !before.version().equals(state.version())) {
                send(state.json().get());
            }
        }
    }

    synchronized void send(String json) {
        if (unsent.getAndAdd(json.length()) > BACKLOG_CHARACTERS) {
            session.disconnect();
        } else {
            session.sendText(
                    json, Callback.from(() -> unsent.addAndGet(-json.length()), failure -> session.disconnect()));
        }
    }

    void ping() {
        session.sendPing(ByteBuffer.allocate(0), Callback.from(() -> {}, failure -> session.disconnect()));
    }
}
