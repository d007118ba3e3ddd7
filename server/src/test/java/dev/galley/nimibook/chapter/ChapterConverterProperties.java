package dev.galley.nimibook.chapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.markdown.ast.Nodes;
import dev.galley.nimibook.ImportPropertyFixture;
import dev.galley.testing.Fragments;
import java.util.List;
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

class ChapterConverterProperties extends ImportPropertyFixture {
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
                " marker ");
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

    @Property(seed = "1", tries = 500)
    void anyPageIsConvertedUpToItsLastBlock(@ForAll("pages") String nim) {
        String page = nim + "\nnbText \"The end\"";
        assertThat(convert(page)).contains("The end");
        assertProblemsAreWithin(page);
    }

    @Property(seed = "1", tries = 500)
    void noTextSwallowsTheBlockAfterIt(@ForAll("markdown") String text) {
        Node last = ConvertedProse.parse(ConvertedProse.of(text, true).markdown() + "\n\n```nim run\n```")
                .getLastChild();
        assertThat(last)
                .isInstanceOfSatisfying(
                        FencedCodeBlock.class,
                        code -> assertThat(code.getInfo()).isEqualTo("nim run"));
    }

    @Property(seed = "1", tries = 500)
    void convertedRawHtmlParsesAsHtmlBlocksOnly(@ForAll("markdown") String html) {
        assertThat(Nodes.all(ConvertedProse.parse(RawHtmlConverter.convert(html)), Node.class))
                .allMatch(HtmlBlock.class::isInstance);
    }

    /** Each input would take minutes, or overflow the stack or the heap, if the work grew faster than the input. */
    @Example
    void hugePagesAreConverted() {
        int times = 50_000;
        assertThat(convert("nbText: " + "(".repeat(times) + "\"a\"" + ")".repeat(times)))
                .contains("output=markdown");
        assertThat(convert("nbText: \"a\"" + " & \"a\"".repeat(times))).isEqualTo("a".repeat(times + 1) + "\n");
        assertThat(convert("nimibCode: ".repeat(times / 5) + "a")).contains("Not converted");
        assertThat(convert("a\n# c\n".repeat(times / 2))).endsWith("<!-- # c -->\n");
        assertThat(convert("block: ".repeat(times / 5) + "nbText a")).contains("Not converted");
        assertThat(convert("a;".repeat(times))).hasLineCount(times + 2);
        assertThat(convert("#[".repeat(times * 10))).contains("Not converted");
        assertThat(convert("nbText: fmt\"" + "{".repeat(times * 10) + "a\"")).contains("{{{a");
        for (String piece : List.of("{{#", "$\\\\", "`", "{#", "<a b=", " ")) {
            assertThat(convert("nb.useLatex\nnbText: r\"# a" + piece.repeat(times) + "z\""))
                    .endsWith("z\n");
        }
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "let a" + (i + 1) + " = a" + i + " & a" + i + "\n")
                .collect(Collectors.joining("", "let a0 = \"ab\"\n", "nbText: a60"));
        assertThat(convert(doubling)).contains("echo a60");

        problems.clear();
        convert(",".repeat(600_000));
        assertThat(problems).singleElement().asString().contains("limit of 500,000 tokens");
    }
}
