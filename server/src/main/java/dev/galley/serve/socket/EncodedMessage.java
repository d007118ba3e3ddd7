package dev.galley.serve.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;

/** A socket message that is encoded once. All the clients that it is queued for share the same bytes. */
public final class EncodedMessage {
    private final byte[] utf8;

    EncodedMessage(String json) {
        this.utf8 = json.getBytes(UTF_8);
    }

    int size() {
        return utf8.length;
    }

    Frame frame() {
        return new Frame(OpCode.TEXT, ByteBuffer.wrap(utf8));
    }
}
