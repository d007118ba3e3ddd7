package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Route;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MissingPageTest extends BrowserTestBase {
    @BeforeEach
    void writeBook() {
        book.chapter("a.md", "# A").file("src/404.md", "# Lost").settings("[output.html]\nsite-url = '/notes/'");
    }

    @Test
    void theNotFoundPageWorksAtItsOwnAddressInThePreviewAndFromTheDisk() {
        preview("404.html");
        edit("src/404.md", "Lost", "Astray");
        assertThat(chapter()).hasText("Astray");
        assertNotReloaded();
        assertThat(page.locator("html")).hasJSProperty("baseURI", served.url(""));

        read("404.html");
        assertThat(sidebar().locator("a").first())
                .hasJSProperty("href", page.url().replace("404.html", "a.html"));
    }

    @Test
    void theNotFoundPageKeepsItsBaseAtAMissingAddressWithTheSameEnding() {
        book.build().succeeded();
        page.route(
                url -> true,
                route -> route.fulfill(new Route.FulfillOptions()
                        .setStatus(404)
                        .setContentType("text/html")
                        .setBody(book.read("book/404.html"))));
        page.navigate("http://127.0.0.1/notes/gone/404.html");
        assertThat(page.locator("html")).hasJSProperty("baseURI", "http://127.0.0.1/notes/");
    }
}
