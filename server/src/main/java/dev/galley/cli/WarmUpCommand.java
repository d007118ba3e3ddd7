package dev.galley.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.cli.terminal.Terminal;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;

/**
 * Serves, edits and exports a temporary book, so that a class-data archive of this run holds the classes for all three.
 */
@Command(name = "warm-up", hidden = true)
final class WarmUpCommand implements Callable<Integer> {
    private static final String CHAPTER = """
            ---
            title: One
            ---
            # One {#one}

            *Text*, `code`, ~~gone~~, "quoted", [a link](two.md), [a dead one](tow.md), [another](two.md#é), ![](a.svg) and a note.[^n]

            - [x] A task
            1. A step

            > A quote

            > [!NOTE]
            > A callout

            ::: details More
            A term
            : Its definition
            :::

            | A | B |
            |---|---|
            | 1 | 2 |

            <div id="raw"><a href="two.md">Raw</a></div>

            ```java
            {{#include two.md:1}}
            ```

            [^n]: The note.
            """;

    private static final String SETTINGS = """
            [book]
            title = "Warm"
            authors = ["Galley"]

            [preprocessor.mermaid]

            [output.html]
            git-repository-url = "https://example.com/warm"
            edit-url-template = "https://example.com/warm/{path}"

            [output.html.redirect]
            "/old.html" = "two.html"
            """;

    private final Terminal terminal;

    WarmUpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path book = Files.createTempDirectory("galley-warm-up");
        try {
            Path src = Files.createDirectory(book.resolve("src"));
            Files.writeString(book.resolve("book.toml"), SETTINGS);
            Files.writeString(src.resolve("SUMMARY.md"), "# Summary\n\n- [`One`](one.md)\n  - [Two](two.md)\n");
            Files.writeString(src.resolve("one.md"), CHAPTER);
            Files.writeString(src.resolve("two.md"), "# Two\n");
            Files.writeString(src.resolve("a.svg"), "<svg/>");
            serve(book);
            Terminal quiet = quiet(book, new StringWriter());
            Main.run(quiet, "build");
            Files.delete(src.resolve("SUMMARY.md"));
            return Main.run(quiet, "build");
        } finally {
            TempFolders.delete(book);
        }
    }

    /** A terminal without the user's variables, which could change the port, require a password or open a browser. */
    private Terminal quiet(Path book, StringWriter output) {
        Map<String, String> environment = new HashMap<>(terminal.environment());
        environment.keySet().removeIf(name -> name.startsWith("GALLEY_") || name.startsWith("MDBOOK_"));
        PrintWriter writer = new PrintWriter(output, true);
        return new Terminal(writer, writer, book, environment, false);
    }

    private void serve(Path book) throws IOException, InterruptedException {
        StringWriter output = new StringWriter();
        Thread server = new Thread(() -> Main.run(quiet(book, output), "serve", "--port", "0"));
        server.start();
        try {
            Matcher url = Pattern.compile("http://[^:]+:(\\d+)/").matcher("");
            while (!url.reset(output.toString()).find()) {
                server.join(5);
                if (!server.isAlive()) {
                    throw new IOException(output.toString().strip());
                }
            }
            int port = Integer.parseInt(url.group(1));
            for (String path : List.of(
                    "", "a.svg", "_galley/contents.js", "_galley/search/index.js", "missing", "__galley/status")) {
                try (Socket socket = request(port, path, "Accept-Encoding: gzip\r\nConnection: close")) {
                    socket.getInputStream().readAllBytes();
                }
            }
            String upgrade =
                    "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";
            try (Socket socket = request(port, "__galley/live?page=one.html", upgrade)) {
                readUntil(socket, "\"problems\"");
                Files.writeString(book.resolve("src/one.md"), CHAPTER + "\nMore.\n");
                readUntil(socket, "\"edited\"");
            }
        } finally {
            server.interrupt();
            server.join();
        }
    }

    private static Socket request(int port, String path, String headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        socket.getOutputStream()
                .write(("GET /" + path + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    private static void readUntil(Socket socket, String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        byte[] buffer = new byte[8192];
        while (seen.indexOf(text) < 0) {
            int length = socket.getInputStream().read(buffer);
            if (length < 0) {
                throw new IOException("the socket closed before " + text);
            }
            seen.append(new String(buffer, 0, length, UTF_8));
        }
    }
}
