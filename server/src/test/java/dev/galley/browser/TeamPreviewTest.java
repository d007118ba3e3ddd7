package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A preview below a base path and behind a password. */
class TeamPreviewTest extends BrowserTestBase {
    private final List<String> sockets = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    @BeforeEach
    void serveAndSignIn(Browser browser) throws IOException {
        // A minute of ffmpeg's test picture, 16 pixels wide.
        Path film = Path.of(System.getProperty("galley.checkout"), "server/src/test/resources/minute.webm");
        served = book.chapter("a.md", "# A")
                .chapter("d/b.md", "# B\n\nBefore\n\n<video src=\"minute.webm\" preload=\"auto\"></video>\n")
                .file("src/d/minute.webm", Files.readAllBytes(film))
                .environment("GALLEY_AUTH", "team:secret")
                .start("serve", "--port", "0", "--base-path", "/draft/", "--allow-host", "docs.example.com");
        page.context().close();
        page = browser.newContext(new Browser.NewContextOptions()
                        .setHttpCredentials("team", "secret")
                        .setIgnoreHTTPSErrors(true))
                .newPage();
        page.onWebSocket(socket -> sockets.add(socket.url()));
        page.onPageError(failures::add);
        page.onResponse(response -> {
            if (response.status() >= 400) {
                failures.add(response.status() + " " + response.url());
            }
        });
    }

    @Test
    void pagesAreLiveAndAVideoCanBeSeeked() {
        readAndEdit("http://127.0.0.1:" + served.port() + "/");

        Assertions.assertThat(sockets)
                .isNotEmpty()
                .allMatch(url -> url.startsWith("ws://127.0.0.1:" + served.port() + "/draft/__galley/live?"));
    }

    @Test
    void behindNginxWithTlsPagesAreLiveAndTheZipIsComplete(@TempDir Path folder) throws Exception {
        try (Nginx nginx = Nginx.before(served.port(), folder)) {
            readAndEdit("https://127.0.0.1:" + nginx.port() + "/draft");

            Assertions.assertThat(sockets)
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith("wss://127.0.0.1:" + nginx.port() + "/draft/__galley/live?"));
            Download download =
                    page.waitForDownload(() -> page.locator(".galley-download").click());
            try (ZipFile zip = new ZipFile(download.path().toFile())) {
                Assertions.assertThat(zip.getEntry("d/minute.webm")).isNotNull();
            }
        }
    }

    private void readAndEdit(String entrance) {
        page.navigate(entrance);
        follow("b");
        awaitConnection("Live");
        page.evaluate("window.sameDocument = true");

        page.waitForFunction("document.querySelector('video').readyState > 0");
        page.evaluate("""
                () => new Promise(seeked => {
                  const video = document.querySelector('video');
                  video.onseeked = () => seeked();
                  video.currentTime = 45;
                })""");
        edit("src/d/b.md", "Before", "After");

        assertThat(chapter()).containsText("After");
        assertNotReloaded();
        Assertions.assertThat(number("document.querySelector('video').currentTime"))
                .isEqualTo(45);
        Assertions.assertThat(failures).isEmpty();
    }
}
