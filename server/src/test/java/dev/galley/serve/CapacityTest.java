package dev.galley.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.HttpReply;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers are those that the manual states. */
@Tag("slow")
class CapacityTest {
    private final List<RawSocketClient> rawClients = new ArrayList<>();
    private TestBook book;
    private RunningPreview served;

    @BeforeEach
    void serve(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "First");
        served = book.serve();
    }

    @AfterEach
    void stop() throws IOException {
        served.close();
        for (RawSocketClient client : rawClients) {
            client.close();
        }
    }

    @Test
    void twoThousandSocketsGetAnUpdateFromOneRenderAndOneMoreMustWait() throws IOException {
        for (int i = 0; i < 2000; i++) {
            assertThat(newClient().upgrade("a.html").head())
                    .startsWith("HTTP/1.1 101")
                    .doesNotContain("deflate");
        }
        awaitClients(2000);
        long renders = served.renders();

        book.file("src/a.md", "Second");
        for (RawSocketClient client : rawClients) {
            client.awaitMessage("Second");
        }
        assertThat(served.settle().renders()).isEqualTo(renders + 1);

        assertThat(newClient().upgrade("a.html").head()).startsWith("HTTP/1.1 503");
        assertThat(served.get("a.html").main()).isEqualTo("Second");
        rawClients.get(0).close();
        awaitClients(1999);
        assertThat(newClient().upgrade("a.html").head()).startsWith("HTTP/1.1 101");
    }

    @Test
    void aConnectionOverFourThousandWaitsForAnotherToClose() throws IOException {
        // This test starts a second server, to which the test's HTTP client holds no connection.
        served.close();
        served = book.start("serve", "--port", "0");
        for (int i = 0; i < 4000; i++) {
            assertThat(newClient().get("/__galley/health").head()).startsWith("HTTP/1.1 200");
        }
        RawSocketClient waiting = newClient().get("/__galley/health");
        for (RawSocketClient earlier : rawClients.subList(0, 100)) {
            assertThat(earlier.get("/__galley/health").head()).contains("HTTP/1.1 200");
        }
        assertThat(waiting.hasAnswer()).isFalse();

        rawClients.get(0).close();
        assertThat(waiting.head()).startsWith("HTTP/1.1 200");
    }

    @Test
    void aClientThatStopsReadingIsDroppedWhileAnotherGetsEveryUpdate() throws IOException {
        newClient().upgrade("a.html").head();
        LiveSocket reader = served.open("a.html");
        awaitClients(2);

        String megabyte = "<!--" + "x".repeat(1 << 20) + "-->\n\n";
        int edits = 0;
        while (clients() == 2) {
            assertThat(++edits).as("megabytes held for one tab").isLessThan(30);
            book.file("src/a.tmp", megabyte + "Edit " + edits).move("src/a.tmp", "src/a.md");
            assertThat(reader.nextMain()).isEqualTo("Edit " + edits);
        }
        book.file("src/a.md", "Last");
        assertThat(reader.nextMain()).isEqualTo("Last");
    }

    @Test
    void aPageLargerThanTheBacklogDoesNotDropItsClient() throws IOException {
        book.file("src/a.tmp", "<!--" + "x".repeat(9 << 20) + "-->\n\nHuge").move("src/a.tmp", "src/a.md");
        served.awaitText("a.html", "Huge");

        RawSocketClient client = newClient().upgrade("a.html");
        client.head();
        client.awaitMessage("Huge");
        client.awaitMessage("\"problems\"");
        assertThat(clients()).isEqualTo(1);
    }

    @Test
    void aMessageOverFourKibibytesClosesItsSocket() throws IOException {
        RawSocketClient client = newClient().upgrade("a.html");
        client.head();
        client.send(4096);
        book.file("src/a.md", "Second");
        client.awaitMessage("Second");

        client.send(4097);
        assertThat(client.awaitClose()).isEqualTo(1009);
        awaitClients(0);
    }

    @Test
    void aThirdZipIsRefusedUntilOneOfTwoHasEnded() throws IOException {
        addFilm();
        for (int i = 0; i < 2; i++) {
            assertThat(newClient().get("/__galley/export.zip").head()).startsWith("HTTP/1.1 200");
        }
        HttpReply third = served.get("__galley/export.zip");
        assertThat(third.status()).isEqualTo(503);
        assertThat(third.headers().get("Retry-After")).isNotNull();

        rawClients.get(0).close();
        Await.until(
                () -> assertThat(served.request("HEAD", "__galley/export.zip").status())
                        .isEqualTo(200));
    }

    @Test
    void moreStalledDownloadsThanJavalinHasThreadsDoNotHoldUpAPage() throws IOException {
        addFilm();
        for (int i = 0; i < 260; i++) {
            assertThat(newClient().get("/film.bin").head()).startsWith("HTTP/1.1 200");
        }
        assertThat(served.get("a.html").main()).isEqualTo("With a film");
        // Had the page waited for a thread, the first download would have been dropped to free one.
        assertThat(rawClients.get(0).skip(24 << 20)).isEqualTo(24 << 20);
    }

    private void addFilm() {
        byte[] film = new byte[24 << 20];
        new Random(1).nextBytes(film);
        book.file("src/film.bin", film).file("src/a.md", "With a film");
        served.awaitText("a.html", "With a film");
    }

    private RawSocketClient newClient() throws IOException {
        RawSocketClient client = new RawSocketClient(served.port());
        rawClients.add(client);
        return client;
    }

    private int clients() {
        return served.status().get("clients").asInt();
    }

    private void awaitClients(int count) {
        Await.until(() -> assertThat(clients()).isEqualTo(count));
    }
}
