package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.galley.testing.Await;
import dev.galley.testing.HttpReply;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTest {
    private TestBook book;
    private RunningPreview served;

    @BeforeEach
    void serve(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("a.md", "# A")
                .chapter("d/README.md", "# D")
                .chapter("größe+1.md", "# G")
                .settings("");
        book.file("src/100%.svg", "<svg/>")
                .file("src/.env", "secret")
                .file("../outside.txt", "secret")
                .link("src/out.txt", "../../outside.txt");
        served = book.serve();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void servesPagesFoldersAndAssetsAndWritesNothing() {
        assertThat(served.get("").main()).isEqualTo("A");
        assertThat(served.get("d/").main()).isEqualTo("D");
        assertThat(served.get("d").headers().get("Location")).isEqualTo("./d/");
        assertThat(served.get("gr%C3%B6%C3%9Fe+1.html").main()).isEqualTo("G");
        assertThat(served.get("100%25.svg").headers().get("Content-Type")).isEqualTo("image/svg+xml");
        assertThat(served.get("__galley/health").status()).isEqualTo(200);
        assertThat(book.path("book")).doesNotExist();
    }

    @Test
    void aMissingPageIsA404InTheTheme() {
        HttpReply reply = served.get("no/such/page.html");
        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.main()).startsWith("Page not found");
        assertThat(reply.html().select("link[rel=stylesheet]").attr("href")).startsWith("../../_galley/");
    }

    @Test
    void handsOutOnlyWhatAnExportWouldHold() throws IOException {
        for (String path : List.of(
                "/.env",
                "/out.txt",
                "/a.md",
                "/../book.toml",
                "/%2e%2e/book.toml",
                "/d/..%2f..%2f..%2foutside.txt",
                "/..%5cbook.toml",
                "/_up/book.toml",
                "/_galley/../assets.json",
                "/_galley/%2e%2e/templates/page.html")) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.port())) {
                socket.getOutputStream()
                        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .as(path)
                        .matches("(?s)HTTP/1.1 40[04].*")
                        .doesNotContain("secret");
            }
        }
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        assertThat(served.get("a.html", "Host", "example.com").status()).isEqualTo(403);
        assertThat(served.get("__galley/status", "Host", "localhost.example.com:80")
                        .status())
                .isEqualTo(403);
        assertThat(served.get("a.html", "Host", "localhost:8080").status()).isEqualTo(200);
        assertThat(served.connect("", "Origin", "https://example.com").handshake())
                .isEqualTo(403);
        assertThat(served.connect("", "Origin", "http://127.0.0.1:1").handshake())
                .isEqualTo(403);
        assertThat(served.connect("", "Origin", "null").handshake()).isEqualTo(403);
        assertThat(served.connect("", "Host", "example.com", "Origin", "http://example.com")
                        .handshake())
                .isEqualTo(403);
        assertThat(served.connect("", "Origin", "http://127.0.0.1:" + served.port())
                        .handshake())
                .isEqualTo(101);
    }

    @Test
    void aRefusedHostIsToldOfAnOptionThatExists() {
        String option = served.get("a.html", "Host", "example.com").text().replaceAll("(?s).*(--[a-z-]+).*", "$1");
        assertThat(option).startsWith("--");
        assertThat(book.run("serve", "--help").out()).contains(option);
    }

    @Test
    void theStatusCountsPagesRendersAndClients() {
        LiveSocket tab = served.open("a.html");
        assertThat(served.status().toString())
                .startsWith(
                        "{\"pages\":3,\"renders\":3,\"idle\":true,\"clients\":1,\"problems\":[{\"severity\":\"warning\"");
        tab.close();
        Await.until(() -> assertThat(served.status().get("clients").asInt()).isZero());
    }

    @Test
    void theZipIsTheExport() throws IOException {
        HttpReply reply = served.get("__galley/export.zip");
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(reply.body().toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        book.build().succeeded();
        assertThat(entries).containsExactlyEntriesOf(book.files("book"));
        assertThat(served.get("__galley/export.zip").body()).isEqualTo(reply.body());
    }

    @ParameterizedTest
    @ValueSource(strings = {"__galley/export.zip", "film.bin"})
    void aReaderWhoCancelsADownloadIsNoFault(String path) throws IOException {
        addFilm();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.port())) {
            socket.setSoLinger(true, 0);
            socket.getOutputStream().write(("GET /" + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
            assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
        }
        served.close();
        assertThat(served.terminal()).doesNotContain("Exception");
    }

    @Test
    void aClientThatHangsUpDuringAHandshakeIsNoFault() throws IOException {
        for (int i = 0; i < 200; i++) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.port())) {
                socket.setSoLinger(true, 0);
                socket.getOutputStream().write("""
                        GET /__galley/live HTTP/1.1\r
                        Host: localhost\r
                        Connection: Upgrade\r
                        Upgrade: websocket\r
                        Sec-WebSocket-Version: 13\r
                        Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
                        \r
                        """.getBytes(UTF_8));
            }
        }
        assertThat(served.get("a.html").main()).isEqualTo("A");
        Await.until(() -> assertThat(served.status().get("clients").asInt()).isZero());
        served.close();
        assertThat(served.terminal()).doesNotContain("Exception");
    }

    @Test
    void aZipThatCannotBeFinishedIsNotPassedOffAsWhole() throws IOException {
        book.file("src/last.txt", "soon gone");
        addFilm();
        try (InputStream zip = URI.create(served.url("__galley/export.zip"))
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            book.delete("src/last.txt");
            assertThatIOException().isThrownBy(zip::readAllBytes);
        }
        assertThat(served.terminal()).contains("The download was broken off: cannot export last.txt");
    }

    /** The file is larger than the sockets' buffers, so that the server is still writing when the test acts. */
    private void addFilm() {
        byte[] film = new byte[24 << 20];
        new Random(1).nextBytes(film);
        book.file("src/film.bin", film).file("src/a.md", "With a film");
        served.awaitText("a.html", "With a film");
    }
}
