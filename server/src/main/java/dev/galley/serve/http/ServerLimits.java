package dev.galley.serve.http;

import java.time.Duration;

/** What one server takes on, over all that it serves. {@code docs/src/server.md} states each. */
public final class ServerLimits {
    /** Sockets included. Further ones wait until one has closed. */
    static final int CONNECTIONS = 4000;

    /** Less than all connections, so that open tabs cannot keep pages from loading. */
    public static final int SOCKETS = 2000;

    /** Pages only listen, so this is generous. */
    static final int INCOMING_MESSAGE_BYTES = 4 << 10;

    /** How many messages, and how many bytes, may be unsent to one tab when another is added. */
    public static final int BACKLOG_MESSAGES = 64;

    public static final long BACKLOG_BYTES = 8 << 20;

    /** What the system holds for one connection. Left alone, Linux gives a client that stops reading megabytes. */
    static final int SEND_BUFFER_BYTES = 256 << 10;

    /** Each keeps a core busy. */
    public static final int ZIPS = 2;

    /** How long a connection may go without a byte moving. */
    static final Duration IDLE = Duration.ofSeconds(30);

    /** The same for a socket, which is pinged more often than this. */
    static final Duration SOCKET_IDLE = Duration.ofSeconds(60);

    private ServerLimits() {}
}
