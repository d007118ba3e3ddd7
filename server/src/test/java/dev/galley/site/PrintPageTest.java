package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintPageTest {
    private TestBook book;

    @BeforeEach
    void write(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    private Document print() {
        book.build().succeeded();
        return book.page("print.html");
    }

    @Test
    void holdsEveryChapterInOrderWithABreakBetween() {
        book.settings("[book]\ntitle = '<Notes>'").chapter("b.md", "# Bee").chapter("d/a.md", "No heading");
        Document print = print();
        assertThat(print.title()).isEqualTo("<Notes>");
        assertThat(print.select("main > section").eachText()).containsExactly("Bee", "d/a No heading");
        assertThat(print.select("main > section").eachAttr("class"))
                .containsExactly("print-chapter", "print-chapter page-break");

        book.settings("[output.html.print]\npage-break = false");
        assertThat(print().select(".page-break")).isEmpty();
    }

    @Test
    void idsAreUniqueAndEachLinkReachesItsOwnChaptersElement() {
        String text = """
                # Intro

                ## Intro

                ## Größe

                <a id="spot"></a>

                Note[^n] [own](#intro) [spot](#spot) [wide](#gr%C3%B6%C3%9Fe)

                [^n]: The note.
                """;
        book.chapter("a.md", text).chapter("d/b.md", text);
        Document print = print();
        assertThat(print.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        for (Element chapter : print.select(".print-chapter")) {
            List<String> ids = chapter.select("[id]").eachAttr("id");
            assertThat(chapter.select("a[href]").eachAttr("href"))
                    .hasSize(8)
                    .allSatisfy(href -> assertThat(ids).contains(href.substring(1)));
        }
    }

    @Test
    void linksToChaptersStayInsideAndOthersStartFromTheRoot() {
        book.chapter("a.md", "# Same\n\n## Part")
                .chapter("d/README.md", "# Same\n\n## Part")
                .chapter("d/c.md", """
                        [1](../a.md#part) [2](README.md#part) [3](../a.html) [4](./) [5](../index.html#same)
                        [6](README.md#gone) [7](unlisted.md#top) [8](https://example.com/#part) ![9](i.png)
                        """)
                .file("src/d/unlisted.md", "# Top")
                .file("src/d/i.png", "");
        Element last = print().select(".print-chapter").last();
        assertThat(last.select("a").eachAttr("href"))
                .containsExactly(
                        "#part",
                        "#part-1",
                        "#chapter-a",
                        "#chapter-d-index",
                        "#same",
                        "#chapter-d-index",
                        "d/unlisted.html#top",
                        "https://example.com/#part");
        assertThat(last.select("img").attr("src")).isEqualTo("d/i.png");
    }

    @Test
    void loadsWhatAnyChapterNeedsAndShowsItsErrors() {
        book.chapter("a.md", "```rust\nfn a() {}\n```").chapter("b.md", "```python\npass\n```\n\n{{#include gone}}");
        book.build("--keep-going").succeeded();
        Document print = book.page("print.html");
        assertThat(print.select("script[src]").eachAttr("src"))
                .doesNotHaveDuplicates()
                .containsAll(book.page("a.html").select("script[src]").eachAttr("src"))
                .containsAll(book.page("b.html").select("script[src]").eachAttr("src"));
        assertThat(print.select("[role=alert]").text()).contains("src/b.md:5");
    }

    @Test
    void isLeftOutWhenTurnedOffOrWhenAChapterHasItsName() {
        book.file("templates/footer.html", "<output th:text=\"${book.print}\"></output>")
                .chapter("a.md", "# A")
                .settings("[output.html.print]\nenable = false");
        book.build().clean();
        assertThat(book.path("book/print.html")).doesNotExist();
        assertThat(book.page("a.html").select("output").text()).isEmpty();

        book.settings("").chapter("print.md", "# On printing");
        assertThat(print().select("main").text()).isEqualTo("On printing");
        assertThat(book.page("a.html").select("output").text()).isEmpty();
    }
}
