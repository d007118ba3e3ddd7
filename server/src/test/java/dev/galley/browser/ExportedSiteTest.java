package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportedSiteTest extends BrowserTestBase {
    @BeforeEach
    void writeBook() {
        book.chapter("deep/a.md", "# First\n\n![Dot](dot.svg)\n\n[Onward](../b.md)\n")
                .chapter("b.md", "# Second\n\n```nim\nproc f() = discard\n```\n")
                .file("src/deep/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
    }

    private void assertWorksAt(String root) {
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));

        page.navigate(root + "index.html");
        assertThat(chapter().locator("img")).hasJSProperty("naturalWidth", 7);
        assertThat(sidebar()).hasCSS("position", "fixed");
        page.getByText("Onward").click();
        assertThat(page.locator(".hljs-keyword").first()).hasText("proc");
        follow("deep/a");

        assertThat(page).hasURL(root + "deep/a.html");
        assertThat(page.getByText("Follow edits")).hasCount(0);
        assertThat(requests).allMatch(url -> url.startsWith(root));
    }

    @Test
    void itWorksFromTheDisk() {
        book.build().clean();

        assertWorksAt(exported(""));
    }

    @Test
    void itWorksUnderASubPath() {
        book.build().clean();
        try (StaticHost host = StaticHost.publish(book.path("book"))) {
            assertWorksAt(host.url(""));
        }
    }

    @Test
    void thePreviewsButtonDownloadsIt() throws IOException {
        preview("deep/a.html");

        Download download = page.waitForDownload(
                () -> page.getByLabel("Download the site as a zip").click());

        book.build().clean();
        try (ZipFile zip = new ZipFile(download.path().toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("b.html")))
                    .hasBinaryContent(Files.readAllBytes(book.path("book/b.html")));
        }
    }
}
