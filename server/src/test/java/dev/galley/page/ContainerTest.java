package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void containersNestAndACodeBlockInsideMayHoldTheirFence() {
        Element main = book.render("""
                ::: details Why `x`? open=true
                ::: tabs group=os
                ::: tab Linux
                ::: danger
                Careful.
                :::
                :::
                ::: tab Other
                ```text
                :::
                ```
                :::
                :::
                :::
                After
                """);
        assertThat(main.select("details[open] > summary").html()).isEqualTo("Why <code>x</code>?");
        assertThat(main.select("details > .tabs[data-group=os] > .tab > .tab-title")
                        .eachText())
                .containsExactly("Linux", "Other");
        assertThat(main.select(".tab > .blockquote-tag-caution").text()).isEqualTo("Danger Careful.");
        assertThat(main.select(".tab code").text()).isEqualTo(":::");
        assertThat(main.select("> p").text()).isEqualTo("After");
    }

    @Test
    void aCodeBlockAmongTabsIsATab() {
        Element main = book.render("::: tabs\n```sh title=npm\na\n```\n```xml\nb\n```\n:::");
        assertThat(main.select(".tab").eachText()).containsExactly("npm a", "xml b");
    }

    @Test
    void aCodeTabTakesTheTitleFromItsBlockAsPlainText() {
        book.file("templates/blocks/code.html", "<samp th:text=\"|[${block.title}] ${block.options}|\"></samp>");
        Element main = book.render("""
                ::: tabs
                ```py title=__init__.py hl=1
                a
                ```
                ```sh title="never closed
                b
                ```
                ::: tab Own
                ```sh title=kept
                c
                ```
                :::
                :::
                """);
        assertThat(main.select(".tab-title").eachText()).containsExactly("__init__.py", "never closed", "Own");
        assertThat(main.select("samp").eachText())
                .containsExactly("[] {title=, hl=1}", "[] {title=}", "[kept] {title=kept}");
    }

    @Test
    void aContainersTemplateSeesTheCommonFieldsBesideThoseOfItsKind() {
        book.file("src/s.mp3", "")
                .file(
                        "templates/blocks/audio.html",
                        "<samp th:each=\"field : ${block}\" th:text=\"|${field.key}=${field.value}|\"></samp>");
        assertThat(book.render("::: audio *A* src=s.mp3\n:::").select("samp").eachText())
                .map(field -> field.replaceFirst("^options=.*", "options"))
                .containsExactlyInAnyOrder(
                        "name=audio",
                        "title=A",
                        "titleHtml=<em>A</em>",
                        "options",
                        "attributes={}",
                        "content=",
                        "src=s.mp3",
                        "poster=null",
                        "captions=null",
                        "autoplay=false",
                        "loop=false",
                        "muted=false",
                        "label=A");
    }

    @Test
    void audioWarnsOfTheOptionsThatOnlyVideoHas() {
        book.file("src/s.mp3", "").chapter("a.md", "::: audio src=s.mp3 loop=true muted=true\n:::");
        assertThat(book.build().succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("src/a.md:1: warning: ::: audio has no option muted");
    }

    @Test
    void titlesAndOptionsAreEscaped() {
        book.file("src/a.png", "");
        Element main = book.render("""
                ::: note <script>a()</script>
                :::
                ::: tabs group='"><b>'
                :::

                ![x](a.png "<img src=x> & [[${1}]]")
                """);
        assertThat(main.select("script, b, img[src=x]")).isEmpty();
        assertThat(main.select(".blockquote-tag-title").text()).isEqualTo("<script>a()</script>");
        assertThat(main.select(".tabs").attr("data-group")).isEqualTo("\"><b>");
        assertThat(main.select("figcaption").text()).isEqualTo("<img src=x> & [[${1}]]");
    }

    @Test
    void anImageAloneWithATitleIsAFigure() {
        book.file("src/a.png", "");
        Element main = book.render("![Alt](a.png \"A *plan*\")\n\n![Plain](a.png)\n\n::: figure Table\n|a|\n|-|\n:::");
        assertThat(main.select("figure > img").eachAttr("alt")).containsExactly("Alt");
        assertThat(main.select("figcaption").html()).isEqualTo("A <em>plan</em>\nTable");
        assertThat(main.select("figure table")).hasSize(1);
    }

    @Test
    void videoAndAudioAreLinkedLikeImages() {
        book.file("src/d/v.mp4", "").file("src/d/s.mp3", "").file("src/d/p.png", "");
        book.chapter(
                        "d/b.md",
                        "![Demo](v.mp4)\n\n![](s.mp3 \"Song\")\n\n::: video src=v.mp4 poster=p.png loop=true muted=true\n:::")
                .build()
                .clean();
        Element home = book.page("index.html").selectFirst("main");
        assertThat(home.select("video[controls], audio[controls]").eachAttr("src"))
                .containsExactly("d/v.mp4", "d/s.mp3", "d/v.mp4");
        assertThat(home.select("[aria-label]").eachAttr("aria-label")).containsExactly("Demo", "Song");
        assertThat(home.select("video[loop][muted]").eachAttr("poster")).containsExactly("d/p.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{#toc 2}}", "<!-- toc depth=2 -->", "::: toc depth=2\n:::"})
    void aTableOfContentsListsTheHeadingsAfterIt(String marker) {
        Element main = book.render("# T\n" + marker + "\n## A<br>\n#### B\n##### Deep\n### C\n## A");
        assertThat(main.select("nav.toc").html())
                .isEqualTo("<ul><li><a href=\"#a\">A</a><ul><li><a href=\"#b\">B</a></li><li><a href=\"#c\">C</a></li>"
                        + "</ul></li><li><a href=\"#a-1\">A</a></li></ul>");
    }

    @Test
    void anEscapedOrQuotedMarkerIsText() {
        Element main = book.render("\\{{#toc}}\n\n`{{#toc}}`\n\n## A");
        assertThat(main.select("p").eachText()).containsExactly("{{#toc}}", "{{#toc}}");
    }

    @Test
    void aBookDefinesAKindWithOneFile() {
        book.file("src/a.png", "").file("templates/blocks/card.html", """
                <aside th:title="${block.title}"><img th:src="${block.options.image}">[(${block.content})]</aside>
                """);
        Element main = book.render("::: card Big <one> image=a.png\n## Inside\n:::");
        assertThat(main.select("aside").attr("title")).isEqualTo("Big <one>");
        assertThat(main.select("aside > img").attr("src")).isEqualTo("a.png");
        assertThat(main.select("aside > h2").attr("id")).isEqualTo("inside");
    }

    @Test
    void aBookOverridesOneCalloutOrAll() {
        book.file("templates/blocks/tip.html", "<b th:text=\"${block.title}\"></b>")
                .file("templates/blocks/callout.html", "<u th:text=\"${block.type}\"></u>");
        assertThat(book.render("> [!TIP]\n\n::: info\n:::").html().strip()).isEqualTo("<b>Tip</b>\n<u>note</u>");
    }

    @Test
    void aKindThatIsAddedWhileServingTakesEffect() {
        try (RunningPreview served = book.chapter("a.md", "::: card\nx\n:::").serve()) {
            book.file("templates/blocks/card.html", "<p>A card</p>");
            assertThat(served.awaitText("a.html", "A card").status().get("problems"))
                    .isEmpty();
        }
    }

    @Test
    void mistakesAreReportedAndNoTextIsLost() {
        book.file("templates/blocks/card.html", "<p>\n<b th:text=\"${block.title.nope()}\"></b></p>");
        book.chapter("a.md", "::: detials Title\nOne\n:::\n::: card\nTwo\n:::\n::: video\n:::\n::: note\nThree");
        assertThat(book.build("--keep-going").succeeded().problems())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "src/a.md:1: warning: there is no container named detials (did you mean details?)"),
                        line -> assertThat(line).isEqualTo("src/a.md:7: error: ::: video needs src=FILE"),
                        line -> assertThat(line).startsWith("src/a.md:9: warning: ::: note is never closed"),
                        line -> assertThat(line)
                                .startsWith("templates/blocks/card.html:2: error: the template failed"));
        assertThat(book.page("a.html").select("main").text()).isEqualTo("Title One Two Note Three");
    }

    @Test
    void anOptionThatABuiltInKindDoesNotReadIsAWarning() {
        book.chapter(
                "a.md",
                "::: warning Never debug=true\n:::\n::: details opne=true\n:::\n::: tip Try `debug=true`\n:::\n");

        assertThat(book.build().exited(0).problems())
                .containsExactly(
                        "src/a.md:1: warning: ::: warning has no option debug (in backticks it stays in the title)",
                        "src/a.md:3: warning: ::: details has no option opne (did you mean open?)");
        assertThat(book.page("a.html").select(".blockquote-tag-tip").text()).isEqualTo("Try debug=true");
    }
}
