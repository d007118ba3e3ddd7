package dev.galley.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plain web server on loopback, which publishes a folder below a sub-path. */
record StaticHost(HttpServer server) implements AutoCloseable {
    private static final String SUB_PATH = "/some/where/";

    static StaticHost publish(Path folder) {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext(SUB_PATH, exchange -> sendFile(folder, exchange));
            server.start();
            return new StaticHost(server);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void sendFile(Path folder, HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(SUB_PATH.length()));
            byte[] bytes = Files.readAllBytes(file);
            exchange.getResponseHeaders().add("Content-Type", URLConnection.guessContentTypeFromName(file.toString()));
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    String url(String path) {
        return "http://localhost:" + server.getAddress().getPort() + SUB_PATH + path;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
