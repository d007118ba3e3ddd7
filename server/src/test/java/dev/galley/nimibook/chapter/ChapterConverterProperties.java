package dev.galley.nimibook.chapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.Nodes;
import dev.galley.nimibook.files.CompilerOptions;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.Fragments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;

class ChapterConverterProperties {
    private static final String PROGRAM = "(stays a program)";

    /** The folder of the book, which is never made: the pages are given as text. */
    private final Path root = Path.of("target", "empty-book").toAbsolutePath();

    private final Set<Problem> problems = new LinkedHashSet<>();

    /** The Markdown of a page, which is converted in an empty book without being written. */
    private String convert(String nim) throws IOException {
        problems.clear();
        ImportContext context = new ImportContext(
                root, root, new SourceTree(new ReadableRoots(root, List.of(root))).newReader(), problems);
        CompilerOptions options = new CompilerOptions(context, root.resolve("nbook.nim"));
        new ChapterConverter(context, options, root.resolve("a.nim"), "a.md").convert(nim);
        return context.output().byPath().get("src/a.md") instanceof OutputFiles.Text markdown
                ? markdown.text()
                : PROGRAM;
    }

    /** Whole tokens, so that most inputs get past the lexer. */
    @Provide
    Arbitrary<String> pages() {
        return Fragments.of(
                "\n",
                "\n",
                "\n  ",
                ":",
                ": ",
                " ",
                ",",
                " = ",
                "; ",
                " & ",
                ".",
                "()",
                "[a]",
                "(\"a\")",
                " \"{a}\"",
                " \"\"",
                "(\"a\", true)",
                " # c\n",
                "\nnbText",
                "\nnbCode",
                "\nnbImage",
                "\nnbVideo",
                "\nnbFile",
                "\nnbRawHtml",
                "\nnimibCode",
                "\nnbShow",
                "\nnbClearOutput",
                "\nimport ",
                "\nfrom ",
                " except ",
                " nimib ",
                "\nlet ",
                "\nblock",
                "\nnb",
                "\nwhen isMainModule",
                " do",
                " else",
                " fmt",
                " a ",
                " strip ",
                " title ",
                " proc ",
                " marker ",
                "\ntemplate a",
                "\na",
                "\nnbInit",
                "\nnbCodeInBlock",
                " readFile",
                " / ");
    }

    @Provide
    Arbitrary<String> markdown() {
        return Fragments.of(
                "\n",
                "\n\n",
                " ",
                "\t",
                "    ",
                "```",
                "~~~",
                "nim run",
                ":::",
                "> ",
                "- ",
                "# ",
                "{#a}",
                "===",
                "$",
                "\\",
                "`",
                "<!-- toc -->",
                "<pre>",
                "</pre>",
                "<script>",
                "<div>",
                "<b>",
                "<img src=a>",
                "[a](b)",
                "[a]: b",
                "*a*");
    }

    @Property(seed = "1", tries = 200)
    void anyPageIsConvertedUpToItsLastBlockOrStaysAProgramForAReason(@ForAll("pages") String nim) throws IOException {
        String page = nim + "\nnbText \"The end\"";
        String markdown = convert(page);
        assertThat(markdown)
                .contains(
                        problems.stream().anyMatch(problem -> problem.isNote() || problem.isError())
                                ? PROGRAM
                                : "The end");
        assertThat(problems)
                .allSatisfy(problem -> assertThat(problem.location().line()).isBetween(0, page.split("\n", -1).length));
    }

    @Property(seed = "1", tries = 200)
    void noTextSwallowsTheBlockAfterIt(@ForAll("markdown") String text) {
        Node last = ConvertedProse.parse(ConvertedProse.of(text, true).markdown() + "\n\n```nim run\n```")
                .getLastChild();
        assertThat(last)
                .isInstanceOfSatisfying(
                        FencedCodeBlock.class,
                        code -> assertThat(code.getInfo()).isEqualTo("nim run"));
    }

    @Property(seed = "1", tries = 200)
    void convertedRawHtmlParsesAsHtmlBlocksOnly(@ForAll("markdown") String html) {
        assertThat(Nodes.all(ConvertedProse.parse(RawHtmlConverter.convert(html)), Node.class))
                .allMatch(HtmlBlock.class::isInstance);
    }

    /** Each input would take very long, or overflow the stack or the heap, if the work grew faster than the input. */
    @Example
    void hugePagesAreConverted() throws IOException {
        int times = 20_000;
        assertThat(convert("nbText: " + "(".repeat(times) + "\"a\"" + ")".repeat(times)))
                .isEqualTo(PROGRAM);
        assertThat(convert("nbText: \"a\"" + " & \"a\"".repeat(times))).isEqualTo("a".repeat(times + 1) + "\n");
        assertThat(convert("nbText \"a\"\n" + "a 1\n# c\n".repeat(times / 2))).endsWith("<!-- # c -->\n");
        assertThat(convert("nimibCode: ".repeat(times / 5) + "a")).isEqualTo(PROGRAM);
        assertThat(convert("block: ".repeat(times / 5) + "nbText a")).isEqualTo(PROGRAM);
        assertThat(convert("nbText \"a\"\n" + "a 1;".repeat(times))).hasLineCount(times + 8);
        assertThat(convert("#[".repeat(times * 10))).isEqualTo(PROGRAM);
        assertThat(convert("nbText: fmt\"" + "{".repeat(times * 10) + "a\"")).contains("{{{a");
        for (String piece : List.of("{{#", "$\\\\", "`", "{#", "<a b=", " ")) {
            assertThat(convert("nb.useLatex\nnbText: r\"# a" + piece.repeat(times) + "z\""))
                    .endsWith("z\n");
        }
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "let a" + (i + 1) + " = a" + i + " & a" + i + "\n")
                .collect(Collectors.joining("", "let a0 = \"ab\"\n", "nbText: a60"));
        assertThat(convert(doubling)).isEqualTo(PROGRAM);

        String calls = IntStream.range(0, 30)
                .mapToObj(i -> "template t" + (i + 1) + " =\n  t" + i + "\n  t" + i + "\n")
                .collect(Collectors.joining("", "template t0 = nbText \"a\"\n", "t30"));
        assertThat(convert(calls)).isEqualTo(PROGRAM);

        convert(",".repeat(600_000));
        assertThat(problems).singleElement().asString().contains("limit of 500,000 tokens");
    }
}
