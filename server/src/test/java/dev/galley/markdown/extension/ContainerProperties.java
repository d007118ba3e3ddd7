package dev.galley.markdown.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.Outline;
import dev.galley.markdown.Title;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.page.block.BuiltInBlocks;
import dev.galley.page.render.BlockRegistry;
import dev.galley.testing.Fragments;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** The inputs of the examples are so large that a parser with quadratic running time would take minutes. */
class ContainerProperties {
    private static final MarkdownParser MARKDOWN = new BlockRegistry(BuiltInBlocks.KINDS)
            .newParser(new SyntaxOptions(true, true, true, true, true, true, ""), List.of());

    private static Node parse(String text) {
        return MARKDOWN.parse(ExpandedMarkdown.verbatim(text, new Location("a.md", 1)));
    }

    @Provide
    Arbitrary<String> texts() {
        return Fragments.of(
                "::: note\n",
                ":::: tabs\n",
                ":::\n",
                "::::\n",
                ":::",
                ": ",
                "\n",
                "\n\n",
                "> ",
                "> [!TIP]\n",
                "- ",
                "  ",
                "\t",
                "word ",
                "\"",
                "'",
                "--",
                "\\",
                "{{#toc}}\n",
                "$",
                "$$\n",
                "\\\\(",
                "\\\\)",
                "```\n",
                "k=",
                "![a](b.mp4)",
                "# ");
    }

    @Property(seed = "1", tries = 3000)
    void anyTextIsParsedAndItsLastParagraphIsKept(@ForAll("texts") String text) {
        Node document = parse(text + "\n\nlast\n");
        assertThat(Outline.assignIds(document, MdBookFormat.markdown(List.of()).headingIds())
                        .entries())
                .allMatch(entry -> !entry.id().isEmpty());
        Stream<String> kept = Stream.of(
                        Nodes.all(document, Text.class).stream().map(Text::getLiteral),
                        Nodes.all(document, FencedCodeBlock.class).stream().map(FencedCodeBlock::getLiteral),
                        Nodes.all(document, DisplayFormula.class).stream().map(DisplayFormula::tex))
                .flatMap(Function.identity());
        assertThat(kept).anyMatch(literal -> literal.contains("last"));
    }

    @Example
    void manyContainersAreParsed() {
        assertThat(Nodes.blocks(parse("::: a\n:::\n".repeat(100_000)), Container.class))
                .hasSize(100_000);
        assertThat(Nodes.blocks(parse("::: a\n".repeat(5_000) + ":::\n".repeat(50_000)), Container.class))
                .hasSizeBetween(90, 101);
    }

    @Example
    void aHugeOpeningIsParsed() {
        Container container = (Container) parse("::: a " + "k=\"v\" ".repeat(200_000) + "b".repeat(500_000))
                .getFirstChild();
        assertThat(container.options()).containsOnlyKeys("k");
        assertThat(Title.parse(container.title()).text()).hasSize(500_000);
    }

    @Example
    void manyDefinitionsQuotesAndOpenFormulasAreParsed() {
        assertThat(Nodes.blocks(parse("t\n" + ": d\n".repeat(100_000)), HtmlElementNode.class))
                .hasSize(100_002);
        assertThat(Nodes.text(parse("\"a\" \\\\( ".repeat(100_000)))).startsWith("“a” \\(");
        assertThat(Nodes.all(parse("a $$ b\n$$\n".repeat(60_000)), InlineFormula.class))
                .hasSize(60_000);
    }
}
