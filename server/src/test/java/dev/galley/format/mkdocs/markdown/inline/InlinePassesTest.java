package dev.galley.format.mkdocs.markdown.inline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.format.mkdocs.markdown.PythonMarkdown;
import dev.galley.format.mkdocs.markdown.emoji.Emoji;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.ast.Nodes;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlinePassesTest {
    private static final PythonMarkdown PARSER = new PythonMarkdown(
            new Extensions(Stream.of("fenced_code", "smarty", "pymdownx.magiclink", "pymdownx.tilde", "pymdownx.keys")
                    .collect(Collectors.toMap(name -> name, name -> Map.of()))),
            new Emoji("", Map.of()));

    @Test
    void givesEachLinkItsOwnLine() {
        Node document = PARSER.parse("""
                [a](1) `code over
                two lines` [b](2) and a hard break\s\s
                [text over
                lines](3) isn't [c](4) **bold
                *nested [d](5)
                on* [e][six]** <b
                class="x"> <https://e.com/7>

                - item
                  https://e.com/10

                [six]: 6
                """);

        assertThat(Nodes.all(document, Link.class))
                .hasSize(8)
                .allSatisfy(link -> assertThat(link.getDestination().replace("https://e.com/", ""))
                        .isEqualTo(String.valueOf(link.getSourceSpans().get(0).getLineIndex() + 1)));
    }

    @Test
    void keepsAFenceBetweenAsterisksABlock() {
        Node document = PARSER.parse("*a\n```\ncode\n```\nb*");

        assertThat(Nodes.all(document, FencedCodeBlock.class))
                .map(FencedCodeBlock::getLiteral)
                .containsExactly("code\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "[a](", "![a](\"", "_a ", "~~a ", "<!-", "a.", "a+", "<a@"})
    void leavesAnyNumberOfUnclosedMarksAsText(String unit) {
        String text = "x] @ <!-x ++" + unit.repeat(5_000).strip();

        assertThat(Nodes.text(PARSER.parse(text)).replaceAll("[“”]", "\"")).isEqualTo(text);
    }
}
