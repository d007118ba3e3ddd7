package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.HttpReply;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotFoundPageTest {
    private TestBook book;

    @BeforeEach
    void write(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A");
    }

    @Test
    void anExportHasA404PageUnlessTheBookTurnsItOff() {
        book.build().clean();
        assertThat(book.page("404.html").select("main h1").text()).isEqualTo("Page not found");
        assertThat(book.page("404.html").select("base").attr("href")).isEqualTo("/");

        book.settings("[output.html]\ninput-404 = ''").build().clean();
        assertThat(book.path("book/404.html")).doesNotExist();
    }

    @Test
    void theBooksOwn404PageWorksAtAnyAddressOfItsHost() {
        book.settings("[output.html]\nsite-url = '/notes/'\ninput-404 = 'errors/lost.md'")
                .file("src/errors/lost.md", "# Lost\n\n[A](../a.md) [top](#lost)")
                .build()
                .clean();
        Document page = book.page("errors/lost.html");
        String base = "https://example.com" + page.select("base").attr("href");
        page.setBaseUri(base);
        assertThat(page.select("main p a").eachAttr("abs:href"))
                .containsExactly("https://example.com/notes/a.html", "https://example.com/notes/errors/lost.html#lost");
        assertThat(page.selectFirst("link[rel=stylesheet]").absUrl("href"))
                .startsWith("https://example.com/notes/_galley/");
        assertThat(book.read("book/book.json")).doesNotContain("lost.html");
        assertThat(book.read("book/_galley/search/index.js")).doesNotContain("lost");
    }

    @Test
    void aNamedFileThatIsMissingAndADeadLinkAreWarnings() {
        book.settings("[output.html]\ninput-404 = 'lost.md'");
        assertThat(book.build().succeeded().err()).contains("warning: cannot read the 404 page lost.md");

        book.file("src/lost.md", "[gone](gone.md)");
        assertThat(book.build().succeeded().err()).startsWith("src/lost.md:1: warning: dead link to gone.md");
    }

    @Test
    void thePreviewShowsTheBooksTextAtEveryMissingPathAndRendersItOnce() {
        book.settings("[output.html]\nsite-url = '/notes/'").file("src/404.md", "# Lost\n\n[A](a.md)");
        try (RunningPreview served = book.serve()) {
            HttpReply reply = served.get("x/y/z.html");
            assertThat(reply.status()).isEqualTo(404);
            assertThat(reply.html().select("main p a").attr("href")).isEqualTo("../../a.html");
            assertThat(reply.html().select("base")).isEmpty();
            assertThat(served.get("404.html").html().select("base").attr("href"))
                    .isEqualTo("/notes/");

            long renders = served.renders();
            book.file("src/a.md", "# Changed");
            served.awaitText("a.html", "Changed").get("nothing.html");
            assertThat(served.renders()).isEqualTo(renders + 1);

            book.file("src/404.md", "# Astray");
            served.awaitText("nothing.html", "Astray");
        }
    }
}
