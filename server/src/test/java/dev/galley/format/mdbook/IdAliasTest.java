package dev.galley.format.mdbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdAliasTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    /** For each element, its own id and then those of the aliases in it. */
    private static List<String> ids(Element page, String selector) {
        return page.select(selector).stream()
                .map(element -> element.id()
                        + element.select(".id-alias").stream()
                                .map(alias -> " " + alias.id())
                                .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aHeadingAlsoHasTheIdsOfVersion04ThatAreFree() {
        Element main = book.file("src/x.png", "png").render("""
                ## Über uns
                ## Über uns
                ## Option --force {.wide}
                ## Ä -- b – c
                ## *a --- b* `c -- d` <code>e--f</code>
                ## ![logo](x.png) Wait... <kbd>what</kbd>
                ## & more &
                ## Set {x}
                ## Été {#summer}
                ## ?
                ## ?
                ## Taken--id

                <p id="taken--id"><h2>Twin</h2><h3 class="x">Raw &amp; <b>b</b>&nbsp;c</h3><h4 align="left">No</h4>
                <!-- <h2>Comment</h2> --><script>"<h2>Script</h2>"</script><hr title='a > <h2>Tip</h2>'>

                ## Twin

                | <h5>In `a` cell</h5> |
                |---|
                """);
        assertThat(ids(main, "h2, h3, h4, h5"))
                .containsExactly(
                        "über-uns Über-uns",
                        "über-uns-1 Über-uns-1",
                        "option-force option---force",
                        "ä--b--c Ä----b--c Ä--b--c",
                        "a--b-c----d-ef a-----b-c----d-e--f",
                        "wait-what",
                        "-more- more",
                        "set-x set",
                        "summer",
                        "section",
                        "section-1 -1",
                        "takenid",
                        "",
                        " raw--bnbspc",
                        "",
                        "twin twin-1",
                        " in-a-cell");
        assertThat(main.select("script").html()).isEqualTo("\"<h2>Script</h2>\"");
        assertThat(main.select("hr").attr("title")).isEqualTo("a > <h2>Tip</h2>");
    }

    @Test
    void linksToMdBooksFootnoteIdsAreNotDeadAndWorkOnThePrintPage() {
        book.chapter("a.md", """
                        # Über

                        A[^n] b[^n] c[^two words] d[^50%20] e[^top] f[^later]

                        [^n]: Note
                        [^two words]: word

                            More
                        [^50%20]: - Item
                        [^top]: Top
                        [^later]: Later
                        """).chapter("b.md", """
                        # Later

                        [1](a.md#Über) [2](a.md#n) [3](a.md#footnote-n) [4](a.md#fr-n-2) [5](a.md#footnote-two%20words)
                        [6](a.md#footnote-50%20) [7](a.md#later)
                        """);
        assertThat(book.build("--strict").succeeded().problems()).isEmpty();
        Element main = book.page("a.html").selectFirst("main");
        assertThat(ids(main, ".footnotes > ol > li"))
                .containsExactly(
                        "fn-n footnote-n n",
                        "fn-two words footnote-two words two words",
                        "fn-50%20 footnote-50%20 50%20",
                        "fn-top footnote-top",
                        "fn-later footnote-later later");
        assertThat(main.getElementById("fr-n-2")
                        .nextElementSibling()
                        .select("a")
                        .attr("id"))
                .isEqualTo("fnref-n-2");
        assertThat(main.getElementById("fn-two words").select("p")).hasSize(2);

        Element print = book.page("print.html").selectFirst("main");
        assertThat(ids(print, "h1")).containsExactly("über Über", "later");
        assertThat(print.select("#chapter-b p a").eachAttr("href"))
                .containsExactly(
                        "#Über",
                        "#n",
                        "#footnote-n",
                        "#fr-n-2",
                        "#footnote-two words",
                        "#footnote-50%2520",
                        "#later-1");
        assertThat(print.select(".footnote-ref a").eachAttr("href")).contains("#fn-50%2520");
    }
}
