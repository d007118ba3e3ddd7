package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;

/** A socket message, encoded once. Every tab that it is sent to, or waits for, shares the same bytes. */
final class Message {
    private final byte[] utf8;

    Message(String json) {
        this.utf8 = json.getBytes(UTF_8);
    }

    int size() {
        return utf8.length;
    }

    Frame frame() {
        return new Frame(OpCode.TEXT, ByteBuffer.wrap(utf8));
    }
}
