package dev.galley.page;

import static dev.galley.run.program.EmittedBlock.Kind.CODE;
import static dev.galley.run.program.EmittedBlock.Kind.HTML;
import static dev.galley.run.program.EmittedBlock.Kind.MARKDOWN;
import static dev.galley.run.program.EmittedBlock.Kind.OUTPUT;
import static dev.galley.run.program.EmittedBlock.Kind.SCRIPT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.settings.Labels;
import dev.galley.book.settings.RustSettings;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.run.model.CellOutput.State;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.ProgramOutput;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the blocks that a program has emitted. No program is run here. */
class ProgramPageTest {
    private static final String FILE = "src/a.nim";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).file(FILE, "");
    }

    @Test
    void eachMarkdownBlockIsParsedByItselfAndAllShareOneOutline() throws IOException {
        RenderedPage page = render(
                block(MARKDOWN, "# Step\r\n\r\n- one[^n] [x][l]\n\n[^n]: First\n\n[l]: https://a.example"),
                block(MARKDOWN, "- two[^n] [x][l]\n\n[^n]: Second\n\n[l]: https://b.example\n\n```\nnever closed"),
                block(MARKDOWN, "# Step\n\n| a |\n|---|\n| b |"));

        Element body = body(page);
        assertThat(page.headings()).map(Outline.Entry::id).containsExactly("step", "step-1");
        assertThat(body.select("body > ul")).hasSize(2);
        assertThat(body.select("pre").eachText()).containsExactly("never closed");
        assertThat(body.select("a[href^=https]").eachAttr("href"))
                .containsExactly("https://a.example", "https://b.example");
        assertThat(body.select(".footnotes li").eachText()).containsExactly("First ↩", "Second ↩");
        assertThat(body.select(".table-wrapper > table")).hasSize(1);
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void textIsNeverReadAsAttributesDirectivesOrFrontMatter() throws IOException {
        String code = "# not hidden\n```\n{{#include b.md}} <b> $x$";
        RenderedPage page = render(
                block(
                        MARKDOWN,
                        "---\ntitle: kept\n---\n{{#include b.md}}\n\n{{#toc}}\n\n```bash run file=b.md\necho\n```"),
                new EmittedBlock(CODE, code, "rust", "it's \"a\" file=b.md", new Location(FILE, 2)),
                block(OUTPUT, "\n<1>\n"),
                new EmittedBlock(CODE, "graph", "mermaid", "", new Location(FILE, 3)));

        Element body = body(page);
        assertThat(body.select("h2, p").eachText()).containsExactly("title: kept", "{{#include b.md}}", "{{#toc}}");
        assertThat(body.select("code[class=language-bash]").text()).isEqualTo("echo");
        assertThat(body.expectFirst("code.language-rust").wholeText()).isEqualTo(code + "\n");
        assertThat(body.select("figcaption").text()).isEqualTo("it's \"a\" file=b.md");
        assertThat(body.expectFirst("figure + .result > pre.output").wholeText())
                .isEqualTo("\n<1>\n");
        assertThat(page.bundles()).containsExactly("language:bash", "language:rust", "output", "language:mermaid");
        assertThat(page.code().cells()).isEmpty();
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void htmlWrapsLaterBlocksAndAScriptStaysOneElement() throws IOException {
        RenderedPage page = render(
                block(HTML, "<details>\n\n    <summary>*as written*</summary>"),
                block(MARKDOWN, "*inside*"),
                block(HTML, "</details>"),
                block(SCRIPT, "s = '<!--<script></SCRIPT><img src=a.png> $x$ <T>'"),
                block(MARKDOWN, "after"));

        Element body = body(page);
        assertThat(body.select("details > summary").text()).isEqualTo("*as written*");
        assertThat(body.select("details > p > em").text()).isEqualTo("inside");
        assertThat(body.expectFirst("script").data().strip())
                .isEqualTo("s = '<!--<\\u0073cript></\\u0053CRIPT><img src=a.png> $x$ <T>'");
        assertThat(body.select("script + p").text()).isEqualTo("after");
        assertThat(page.body().slots()).isEmpty();
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void aLinkIsAtTheLineWhereItIsWrittenOrElseAtItsStatement() throws IOException {
        book.file(
                FILE,
                String.join(
                        "\r\n",
                        "const intro = \"\"\"",
                        "[far](2)",
                        "\"\"\"",
                        "nbText: \"\"\"[first](4)",
                        "",
                        "  [same](6)",
                        "[last](7)\"\"\"",
                        "nbText: fmt\"\"\"",
                        "[same](6)",
                        "[computed]({n})",
                        "\"\"\"",
                        "nbText: intro",
                        "nbRawHtml:",
                        "  \"<a href=14>\"",
                        "nbText: readFile(name)"));
        RenderedPage page = render(
                block(MARKDOWN, "[first](4)\n\n[same](6)\n[last](7)", 4),
                block(MARKDOWN, "[same](6)\n[computed](8)\n", 8),
                block(MARKDOWN, "[far](2)\n", 12),
                block(HTML, "<a href=14>", 13),
                block(MARKDOWN, "a\n\n[read](15) List<String>", 15));

        assertThat(page.body().slots())
                .map(slot -> ((PageBody.Link) slot).location().line())
                .containsExactly(4, 6, 7, 9, 8, 2, 14, 15);
        assertThat(page.problems()).map(Problem::location).containsExactly(new Location(FILE, 15));
    }

    @Test
    void formulasFollowThePagesChoiceAndLoseMarkdownsEscapes() throws IOException {
        List<EmittedBlock> blocks = List.of(
                block(MARKDOWN, "$a\\_1 * b\\*c$ `$code$` $ \\\\alpha\\, \\\\{ $ \\\\(m\\\\)\n\n$$0 & 1\\\\\\\\-1$$"),
                block(HTML, "<p>$x &lt; y\\\\z$</p>\n\n<pre>$code$</pre>"));

        RenderedPage latex = render(State.DONE, new EmittedPage("Tab", true, false, blocks, List.of()));
        assertThat(body(latex).select(".math").eachText())
                .containsExactly("a_1 * b*c", "\\alpha\\, \\{", "0 & 1\\\\-1", "x < y\\\\z");
        assertThat(latex.bundles()).containsExactly("math", "katex");
        assertThat(latex.windowTitle()).isEqualTo("Tab");

        RenderedPage mathJax = render(State.DONE, new EmittedPage("", false, true, blocks, List.of()));
        assertThat(body(mathJax).select(".math").eachText()).containsExactly("m", "0 & 1\\\\-1");
        assertThat(mathJax.bundles()).contains("mathjax");

        assertThat(body(render(blocks.toArray(EmittedBlock[]::new))).select(".math"))
                .isEmpty();
    }

    @Test
    void plainTexStaysAsItIsWritten() throws IOException {
        List<String> formulas =
                List.of("x^{\\!2} \\|v\\| \\{a\\} 5\\%", "\\begin{matrix}1\\\\0\\\\x \\\\ y\\end{matrix}");
        List<EmittedBlock> blocks =
                formulas.stream().map(tex -> block(MARKDOWN, "$" + tex + "$")).toList();

        RenderedPage page = render(State.DONE, new EmittedPage("", true, false, blocks, List.of()));

        assertThat(body(page).select(".math").eachText()).isEqualTo(formulas);
    }

    @Test
    void aPageSaysWhenItIsNotCurrent() throws IOException {
        EmittedPage old = new EmittedPage("", false, false, List.of(block(MARKDOWN, "Old")), List.of());

        assertThat(body(render(State.RUNNING, old)).children().eachText()).containsExactly("Old", "Running…");
        assertThat(body(render(State.OUTDATED, old)).children().eachText())
                .containsExactly("Output of an earlier version", "Old");
        assertThat(body(render(State.RUNNING, EmittedPage.EMPTY)).text()).isEqualTo("Running…");
        RenderedPage notRun = render(State.MISSING, EmittedPage.EMPTY);
        assertThat(body(notRun).text()).isEqualTo("Not run");
        assertThat(notRun.problems()).isEmpty();
        assertThat(render(State.DONE, EmittedPage.EMPTY).problems())
                .map(Problem::message)
                .containsExactly("the page is empty, because its program made no block");
    }

    private static EmittedBlock block(EmittedBlock.Kind kind, String text) {
        return block(kind, text, 1);
    }

    private static EmittedBlock block(EmittedBlock.Kind kind, String text, int line) {
        return new EmittedBlock(kind, text, "", "", new Location(FILE, line));
    }

    private RenderedPage render(EmittedBlock... blocks) throws IOException {
        return render(State.DONE, new EmittedPage("", false, false, List.of(blocks), List.of()));
    }

    private RenderedPage render(State state, EmittedPage page) throws IOException {
        SourceTree tree = new SourceTree(ReadableRoots.around(book.root(), List.of()));
        PageOptions options = new PageOptions(
                null,
                new SyntaxOptions(true, false, false, false, false, false, ""),
                MdBookFormat.markdown(List.of()),
                Settings.Blocks.DEFAULT,
                Labels.ENGLISH,
                List.of(),
                null,
                RustSettings.DEFAULT,
                "book.toml");
        ProgramOutput output = new ProgramOutput(state, page, List.of(), List.of());
        return new PageRenderer(options, tree)
                .renderProgram(tree.roots().root().resolve(FILE), "", output, tree.newReader());
    }

    private static Element body(RenderedPage page) {
        return Jsoup.parseBodyFragment(page.body().html(Object::toString)).body();
    }
}
