package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.PackagedFiles;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeBlockTest {
    private static final String PROGRAM = "use a;\n// ANCHOR: main\nfn main() {}\n// ANCHOR_END: main\nfn b() {}\n";

    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp).file("src/a.rs", PROGRAM);
    }

    @Test
    void attributesBecomeClassesAndPlainCodeHasNoElementsInside() {
        assertThat(book.render("```rust,ignore\n#[a]\nlet b = c < d;\n```")
                        .html()
                        .strip())
                .isEqualTo("<pre><code class=\"language-rust ignore\">#[a]\nlet b = c &lt; d;\n</code></pre>");
    }

    @Test
    void rustHidesLinesAsRustdocDoes() {
        Element code =
                book.render("```rust\n# use a;\n#\n  # b();\n## c\n#![d]\n```").selectFirst("code");
        assertThat(code.wholeText()).isEqualTo("use a;\n\n  b();\n# c\n#![d]\n");
        assertThat(code.select(".line").eachAttr("class"))
                .containsExactly("line boring", "line boring", "line boring", "line", "line");
    }

    @Test
    void aBlocksHiddenLinePrefixOverridesTheBookSetting() {
        Element main = book.settings("[output.html.code.hidelines]\npython = \"~\"")
                .render("```python\n~a\n!!b\n```\n```python,hidelines=!!\n~a\n!!b\n```\n```sh\n~a\n# c\n```");
        assertThat(main.select(".boring").eachText()).containsExactly("a", "b");
    }

    @Test
    void rustdocIncludeHidesTheRestOfTheFile() {
        Element main =
                book.render("```rust\n{{#rustdoc_include a.rs:main}}\n```\n```rust\n{{#rustdoc_include a.rs:5}}\n```");
        assertThat(main.selectFirst("code").wholeText()).isEqualTo("use a;\nfn main() {}\nfn b() {}\n");
        assertThat(main.select(".line:not(.boring)").eachText()).containsExactly("fn main() {}", "fn b() {}");
    }

    @Test
    void aPlaygroundIsShownAsCodeEvenIfItHoldsAFence() {
        book.file("src/p.rs", "/*\n```\n*/\n");
        Element main = book.render("- {{#playground p.rs editable}}\n\nAfter");
        assertThat(main.selectFirst("li code.language-rust.editable").wholeText())
                .isEqualTo("/*\n```\n*/\n");
        assertThat(main.select("> p").text()).isEqualTo("After");
    }

    @Test
    void aTitleIsEscaped() {
        assertThat(book.render("```java title=\"<b>A & B</b>\"\nx\n```")
                        .select("figure.code-file > figcaption")
                        .text())
                .isEqualTo("<b>A & B</b>");
    }

    @Test
    void lineNumbersAndHighlightsSkipHiddenLines() {
        Element main =
                book.render("```rust linenos hl=1,3-4\na\n# h\nb\nc\nd\ne\n```\n```text linenos=9 hl=10\nx\ny\n```");
        assertThat(main.select("pre.linenos .line").eachAttr("data-line"))
                .containsExactly("1", "2", "3", "4", "5", "9", "10");
        assertThat(main.select(".hl").eachText()).containsExactly("a", "c", "d", "y");
    }

    @Test
    void lineNumbersAreSetByTheBlockThenThePageThenTheBook() {
        String blocks = "```a\n1\n```\n```b linenos\n2\n```\n```c linenos=false\n3\n```";
        book.settings("[galley]\nlinenos = true");
        assertThat(book.render(blocks).select(".linenos").eachText()).containsExactly("1", "2");
        assertThat(book.render("---\nlinenos: false\n---\n" + blocks)
                        .select(".linenos")
                        .eachText())
                .containsExactly("2");
    }

    @Test
    void aFileIsShownWithItsNameLanguageAndLineNumbers() {
        Element main = book.render("```file=a.rs:main linenos\n```\n```rust file=a.rs:1:1 title=First\n```");
        assertThat(main.select("figcaption").eachText()).containsExactly("a.rs", "First");
        assertThat(main.select("code.language-rs [data-line=3]").text()).isEqualTo("fn main() {}");
        assertThat(main.select("code.language-rust").text()).isEqualTo("use a;");
    }

    @Test
    void aFilePathIsRelativeToTheFileThatHoldsTheBlock() {
        book.file("src/d/part.md", "```file=b.txt\n```").file("src/d/b.txt", "beside");
        assertThat(book.render("{{#include d/part.md}}").select("code").text()).isEqualTo("beside");
    }

    @Test
    void thePreviewUpdatesWhenAShownFileChanges() {
        try (RunningPreview served = book.chapter("a.md", "```file=a.rs\n```").serve()) {
            book.file("src/a.rs", "fn changed() {}");
            served.awaitText("a.html", "fn changed() {}");
        }
    }

    @Test
    void invalidAttributesAreReportedAtTheirLine() {
        book.chapter(
                "a.md", "```file=b.rs\n```\n```a hl=x\n```\n```a hl=3 linenos=yes\n1\n```\n```file=a.rs\nlost\n```");
        assertThat(book.build().exited(1).problems())
                .containsExactly(
                        "src/a.md:1: error: cannot show b.rs: no such file (did you mean a.rs?)",
                        "src/a.md:3: warning: hl must be line numbers, as in hl=1,3-5, not \"x\"",
                        "src/a.md:5: warning: hl=3 names no line of this block",
                        "src/a.md:5: warning: linenos must be true or false, not \"yes\"",
                        "src/a.md:8: warning: a block with file= shows that file, and not its own text"
                                + " (empty the block, or use title= to name it)");
    }

    @Test
    void aDiagramsSourceIsEscaped() {
        assertThat(book.render("```mermaid\nA --> B[<i>]\n```")
                        .selectFirst("pre.mermaid")
                        .wholeText())
                .isEqualTo("A --> B[<i>]\n");
    }

    @Test
    void kindsThatSkipTheTemplateEngineMatchTheirTemplates() {
        String chapter =
                "# A *b* {.c}\n\nText\n\n<p>Raw</p>\n\n    plain\n\n```a,b<c title=\"T & <u>\" linenos hl=1\nx < y\n```\n\n- ```\n  z\n  ```";
        String withoutTemplates = book.render(chapter).html();
        for (String kind : List.of("text", "html", "heading", "code")) {
            book.file("templates/blocks/" + kind + ".html", PackagedFiles.text("templates/blocks/" + kind + ".html"));
        }
        assertThat(book.render(chapter).html()).isEqualToIgnoringNewLines(withoutTemplates);
    }
}
