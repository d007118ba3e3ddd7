package dev.galley.serve.http;

import dev.galley.diagnostic.UnreadableFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import org.jspecify.annotations.Nullable;

/**
 * A listening socket. It is opened before anything else starts, so that a port in use is reported at once and an
 * early browser waits instead of being refused.
 */
public record ListeningPort(String hostname, InetAddress address, ServerSocketChannel channel)
        implements AutoCloseable {
    public static final int MAX_PORT = 65_535;

    private static final int DEFAULT_PORT = 3000;
    private static final int MAX_ATTEMPTS = 100;
    private static final int BACKLOG = 1024;

    /** Returns {@code port}, and throws {@link IllegalArgumentException} if it is out of range. */
    public static int checked(int port) {
        if (port < 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("there is no port " + port);
        }
        return port;
    }

    /**
     * Opens the socket.
     *
     * @param wanted the port; null for 3000 or the next free port, and 0 for any free port
     */
    public static ListeningPort open(String hostname, @Nullable Integer wanted) throws ListenException {
        InetAddress address;
        try {
            address = InetAddress.getAllByName(hostname)[0];
        } catch (UnknownHostException e) {
            throw new ListenException("cannot listen on " + hostname + ": no such host");
        }
        int first = wanted == null ? DEFAULT_PORT : wanted;
        String reason = "";
        for (int port = first; port < first + (wanted == null ? MAX_ATTEMPTS : 1); port++) {
            try {
                return new ListeningPort(hostname, address, bind(address, port));
            } catch (IOException e) {
                reason = UnreadableFileException.reason(e);
            }
        }
        throw new ListenException("cannot listen on " + hostname + " port " + first + ": " + reason
                + " (choose another with --port, or leave it out to take the next free one)");
    }

    private static ServerSocketChannel bind(InetAddress address, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            return channel.bind(new InetSocketAddress(address, port), BACKLOG);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** The address to open in a browser on this machine, without a final slash. */
    public String origin() {
        String host = address.isAnyLocalAddress() ? "localhost" : hostname;
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + channel.socket().getLocalPort();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
