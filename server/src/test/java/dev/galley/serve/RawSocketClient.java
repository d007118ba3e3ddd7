package dev.galley.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.testing.Await;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** A client that needs no thread, and reads only when it is told to. */
final class RawSocketClient implements AutoCloseable {
    private static final int TEXT = 1;
    private static final int CLOSE = 8;
    private static final int PING = 9;
    private static final int LAST_FRAGMENT = 0x80;

    private final Socket socket = new Socket();
    private final DataInputStream in;

    private record Frame(int opcode, ByteBuffer payload) {}

    RawSocketClient(int port) throws IOException {
        socket.setReceiveBufferSize(64 << 10);
        socket.setSoTimeout((int) Await.LIMIT.toMillis());
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1024));
    }

    RawSocketClient get(String target, String... headers) throws IOException {
        String lines = headers.length == 0 ? "" : String.join("\r\n", headers) + "\r\n";
        socket.getOutputStream()
                .write(("GET " + target + " HTTP/1.1\r\nHost: localhost\r\n" + lines + "\r\n").getBytes(UTF_8));
        return this;
    }

    /** Asks for the live socket of a page, as a browser does. */
    RawSocketClient upgrade(String page, String... otherHeaders) throws IOException {
        Stream<String> headers = Stream.of(
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits");
        return get(
                "/__galley/live?page=" + page,
                Stream.concat(headers, Stream.of(otherHeaders)).toArray(String[]::new));
    }

    /** Reads the status line and the headers. */
    String head() throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            head.append((char) in.readUnsignedByte());
        }
        return head.toString();
    }

    /** Reads until the server closes. */
    String rest() throws IOException {
        return new String(in.readAllBytes(), ISO_8859_1);
    }

    /** Reads up to {@code count} bytes, and says how many came. */
    int skip(int count) throws IOException {
        return in.readNBytes(count).length;
    }

    boolean hasAnswer() throws IOException {
        return in.available() > 0;
    }

    /** Reads up to the first message that holds {@code text}. */
    void awaitMessage(String text) throws IOException {
        Frame frame;
        do {
            frame = frame();
        } while (frame.opcode() != TEXT
                || !UTF_8.decode(frame.payload()).toString().contains(text));
    }

    /** Reads up to the server's close frame, and returns its code. */
    int awaitClose() throws IOException {
        Frame frame;
        do {
            frame = frame();
        } while (frame.opcode() != CLOSE);
        return frame.payload().getShort();
    }

    /** Sends a text message of 126 to 32,767 bytes. */
    void send(int length) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(8 + length);
        frame.put((byte) 0x81).put((byte) 0xFE).putShort((short) length).putInt(0);
        socket.getOutputStream()
                .write(frame.put("x".repeat(length).getBytes(UTF_8)).array());
    }

    /**
     * Reads the next message, joined from its fragments, or the close frame. It has a deadline of its own, because
     * pings would keep a read from ever timing out.
     */
    private Frame frame() throws IOException {
        long deadline = System.nanoTime() + Await.LIMIT.toNanos();
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        while (System.nanoTime() - deadline < 0) {
            int first = in.readUnsignedByte();
            int length = in.readUnsignedByte();
            byte[] payload =
                    new byte[length == 126 ? in.readUnsignedShort() : length == 127 ? (int) in.readLong() : length];
            in.readFully(payload);
            int opcode = first & 0xF;
            if (opcode == CLOSE) {
                return new Frame(CLOSE, ByteBuffer.wrap(payload));
            }
            if (opcode != PING) {
                message.writeBytes(payload);
                if ((first & LAST_FRAGMENT) != 0) {
                    return new Frame(TEXT, ByteBuffer.wrap(message.toByteArray()));
                }
            }
        }
        throw new SocketTimeoutException("no message came");
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
