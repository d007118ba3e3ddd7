package dev.galley.markdown.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.ast.UntestedMark;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each build has {@code --no-run}, so that an installed plugin takes no part. */
class AdmonishTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp).settings("[preprocessor.admonish]\n");
    }

    /** Builds {@code markdown} as the book's only chapter, and returns the findings in its Markdown. */
    private List<String> build(String markdown) {
        return book
                .summary("- [A](a.md)\n")
                .file("src/a.md", markdown)
                .build("--no-run", "--keep-going")
                .problems()
                .stream()
                .filter(problem -> problem.startsWith("src/"))
                .toList();
    }

    private static String fences(String... options) {
        StringBuilder markdown = new StringBuilder();
        for (String each : options) {
            markdown.append("~~~admonish ").append(each).append("\nBody\n~~~\n");
        }
        return markdown.toString();
    }

    /** Each callout as its tag, id, classes after the first, and title. */
    private List<String> callouts() {
        return book.page("a.html").select(".admonition").stream()
                .map(callout -> String.join(
                        "|",
                        callout.tagName(),
                        callout.id(),
                        callout.className().replace("admonition ", ""),
                        callout.select("> .admonition-title p").html()))
                .toList();
    }

    @Test
    void allThreeSyntaxesGiveThePluginsClassesTitlesAndIds() {
        assertThat(build(fences(
                                "",
                                "note",
                                "tldr",
                                "caution collapsible=true",
                                "tip.a.b \"Read **this**!\"",
                                ".... \"\"",
                                "type=\"faq\" class=\"x  y\" unknown=1",
                                "info title='a=b <i class=\"c\">Ünï</i> & `d`', collapsible=false",
                                "bug title=\"Say \\\\\"hi\\\\\"\" id=\"own\"")
                        + "\n[a](#admonition-note-1) [b](#own)"))
                .isEmpty();
        assertThat(callouts())
                .containsExactly(
                        "div|admonition-note|admonish-note|Note",
                        "div|admonition-note-1|admonish-note|Note",
                        "div|admonition-tldr|admonish-abstract|TL;DR",
                        "details|admonition-caution|admonish-warning|Caution",
                        "div|admonition-read-this|admonish-tip a b|Read <strong>this</strong>!",
                        "div|admonition-default|admonish-note|",
                        "div|admonition-faq|admonish-question x y|FAQ",
                        "div|admonition-ab-Ünï--d|admonish-info|a=b <i class=\"c\">Ünï</i> &amp; <code>d</code>",
                        "div|own|admonish-bug|Say “hi”");
        assertThat(book.page("a.html")
                        .select("details > summary > a.admonition-anchor-link")
                        .attr("href"))
                .isEqualTo("#admonition-caution");
    }

    @Test
    void theBooksSettingsSupplyDefaultsAndDirectives() {
        book.settings("""
                [preprocessor.boxes]
                command = "/opt/bin/mdbook-admonish"
                assets_version = "2.0.0"
                default = { collapsible = true, css-id-prefix = "x-" }
                directive.builtin.warning.collapsible = false
                directive.custom.money = { icon = "m.svg", color = "#24ab38", aliases = ["cash"], collapsible = false }
                [[preprocessor.boxes.custom]]
                directive = "frog"
                title = "Frogs"
                color = "red; display: none"
                """);
        assertThat(build(fences("tip", "attention", "cash", "frog", "frog collapsible=false, title=\"T\"")))
                .isEmpty();
        assertThat(callouts())
                .containsExactly(
                        "details|x-tip|admonish-tip tip|Tip",
                        "div|x-attention|admonish-warning warning|Attention",
                        "div|x-cash|admonish-money money|Cash",
                        "details|x-frogs|admonish-frog frog|Frogs",
                        "div|x-t|admonish-frog frog|T");
        assertThat(book.page("a.html").select(".admonition[style]").eachAttr("style"))
                .containsExactly("--callout: #24ab38");
    }

    @Test
    void aBodyIsPartOfThePage() {
        book.settings("[galley]\nmath = true\n[preprocessor.admonish]\n")
                .file("src/part.txt", "```rust\nfn f() {}\n```\n[dead](gone.md)\n");
        assertThat(build("""
                        ````admonish title="[Title][out] $y$"
                        ## Heading
                        Text[^n] $x$ [out]

                        [in]: #heading
                        ```admonish tip
                        {{#include part.txt}}
                        ```
                        ````
                        1. Item
                           > ```admonish
                           > [in] [dead](#gone)
                           > ```

                        ```text
                        ~~~admonish
                        ```

                        [out]: https://example.com
                        [^n]: Footnote
                        """.replace("\n", "\r\n")))
                .satisfiesExactlyInAnyOrder(
                        problem -> assertThat(problem).startsWith("src/a.md:12: warning: dead link to #gone"),
                        problem -> assertThat(problem).startsWith("src/part.txt:4: warning: dead link to gone.md"));
        Element main = book.page("a.html").selectFirst("main");
        assertThat(main.select(".admonition a[href^=https]").eachText()).containsExactly("Title", "out");
        assertThat(main.select("#admonition-titleout-y :is(h2#heading, .footnote-ref, .math-inline)"))
                .hasSize(4);
        assertThat(main.select(".admonition .admonish-tip code").text()).isEqualTo("fn f() {}");
        assertThat(main.select("li > blockquote > .admonition a[href=#heading]").text())
                .isEqualTo("in");
        assertThat(main.select("> pre").text()).isEqualTo("~~~admonish");
    }

    @Test
    void mistakesAreReportedAtTheirLines() {
        book.file("src/part.txt", "```\n");
        assertThat(build(fences("title=\"", "tip collapsible=1", "sucess")
                        + "```admonish\n{{#include part.txt}}\n~~~admonish\nOpen"))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("src/a.md:1: warning: cannot read the options"),
                        problem -> assertThat(problem).startsWith("src/a.md:4: warning: cannot read the options"),
                        problem -> assertThat(problem)
                                .startsWith("src/a.md:7: note:")
                                .contains("mean success?"),
                        problem -> assertThat(problem)
                                .startsWith("src/a.md:10: warning:")
                                .contains("in src/part.txt"),
                        problem -> assertThat(problem)
                                .startsWith("src/a.md:12: note:")
                                .contains("never closed"));
        assertThat(book.page("a.html").select(".admonish-bug > div > p").eachText())
                .containsExactly("Body", "Body");

        book.settings("[preprocessor.admonish]\non_failure = 'bail'\ndefault.title = 'Look'\n");
        assertThat(build(fences("tip", "tip !"))).singleElement().asString().startsWith("src/a.md:4: error:");
        assertThat(callouts()).first().isEqualTo("div|admonition-look|admonish-tip|Look");
    }

    @Test
    void aFenceIsStrippedOrStaysCodeIfTheBookSaysSo() {
        book.settings("[preprocessor.admonish.renderer.html]\nrender_mode = 'strip'\n");
        assertThat(build(fences("tip"))).isEmpty();
        assertThat(book.page("a.html").select("main").html().strip()).isEqualTo("<p>Body</p>");

        for (String settings : List.of(
                "[preprocessor.admonish]\nrenderer.html.render_mode = 'preserve'",
                "[preprocessor.admonish]\nrenderers = ['epub']",
                "[preprocessor.admonish]\ncommand = 'python3 mdbook-admonish.py'",
                "")) {
            book.settings(settings);
            assertThat(build(fences("tip")))
                    .singleElement()
                    .asString()
                    .startsWith("src/a.md:1: note: this admonish block is shown as code");
            assertThat(book.page("a.html").select("main > pre").text()).isEqualTo("Body");
        }
    }

    @Test
    void codeInACalloutIsAnExampleOnlyIfTheBookSaysSo() {
        for (boolean tested : List.of(true, false)) {
            var settings = new AdmonishSettings(Map.of(), null, false, "", false, false, tested, false);
            Node document = new MarkdownParser(SyntaxOptions.PLAIN, List.of(new AdmonishExtension(settings)))
                    .parse(ExpandedMarkdown.verbatim(
                            "~~~admonish\n```rust\n```\n~~~\n```rust\n```", new Location("a.md", 1)));
            assertThat(Nodes.blocks(document, FencedCodeBlock.class))
                    .map(UntestedMark::isMarked)
                    .containsExactly(!tested, false);
        }
    }
}
