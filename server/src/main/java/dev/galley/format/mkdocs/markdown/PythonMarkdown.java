package dev.galley.format.mkdocs.markdown;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.fence.Fences;
import dev.galley.format.mkdocs.markdown.inline.InlinePasses;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.extension.DocumentParser;
import java.util.List;
import org.commonmark.node.Node;

/** Reads a page in the steps that Python-Markdown takes, because their order decides what a text means. */
public record PythonMarkdown(Extensions extensions) implements DocumentParser {
    @Override
    public Node parse(String text) {
        ParseState state = new ParseState(extensions);
        List<Line> lines = Line.split(text);

        Fences fences = new Fences(state, text);
        lines = fences.stash(lines);

        // slot: raw html

        List<BlockRule> blockRules = BlockRules.of(state);
        new ChunkParser(state, blockRules).parse(state.document(), lines);
        blockRules.forEach(BlockRule::finish);

        fences.restoreInIndentedCode();
        // slot: after blocks

        new InlinePasses(state, InlineRules.of(state)).parseAll(state.document());

        // slot: after inlines

        return state.document();
    }
}
