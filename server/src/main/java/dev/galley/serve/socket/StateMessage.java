package dev.galley.serve.socket;

import dev.galley.site.theme.Sidebar;
import dev.galley.support.Fingerprint;
import dev.galley.support.Lazy;
import java.util.function.Supplier;

/**
 * A message that replaces the last one of its type. It is not sent to a client that has its version already, and it is
 * encoded only when the first client needs it.
 */
public record StateMessage(Class<? extends SocketMessage> type, String version, Supplier<EncodedMessage> encoded) {
    public static StateMessage page(String html) {
        String version = Fingerprint.of(html);
        return versioned(new SocketMessage.Page(version, html), version);
    }

    public static StateMessage contents(Sidebar sidebar) {
        return versioned(new SocketMessage.Contents(sidebar.version(), sidebar.html()), sidebar.version());
    }

    /** For a small message, whose own text serves to tell its versions apart. */
    public static StateMessage of(SocketMessage message) {
        String json = message.toJson();
        return new StateMessage(message.getClass(), Fingerprint.of(json), new Lazy<>(() -> new EncodedMessage(json)));
    }

    private static StateMessage versioned(SocketMessage message, String version) {
        return new StateMessage(message.getClass(), version, new Lazy<>(() -> new EncodedMessage(message.toJson())));
    }
}
