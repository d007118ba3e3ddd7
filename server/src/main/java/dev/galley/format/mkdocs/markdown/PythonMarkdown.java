package dev.galley.format.mkdocs.markdown;

import dev.galley.format.mkdocs.markdown.attribute.Abbreviations;
import dev.galley.format.mkdocs.markdown.attribute.AttributeLists;
import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.block.TaskLists;
import dev.galley.format.mkdocs.markdown.container.TabIds;
import dev.galley.format.mkdocs.markdown.emoji.Emoji;
import dev.galley.format.mkdocs.markdown.fence.Fences;
import dev.galley.format.mkdocs.markdown.footnote.Footnotes;
import dev.galley.format.mkdocs.markdown.html.LoneInlines;
import dev.galley.format.mkdocs.markdown.html.RawHtmlBlocks;
import dev.galley.format.mkdocs.markdown.inline.InlinePasses;
import dev.galley.format.mkdocs.markdown.inline.Typography;
import dev.galley.format.mkdocs.markdown.link.ForgeUrlShortener;
import dev.galley.format.mkdocs.markdown.toc.TocMarkers;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.extension.DocumentParser;
import java.util.List;
import org.commonmark.node.Node;

/** Reads a page in the steps that Python-Markdown takes, because their order decides what a text means. */
public record PythonMarkdown(Extensions extensions, Emoji emoji) implements DocumentParser {
    @Override
    public Node parse(String text) {
        ParseState state = new ParseState(extensions);

        Fences fences = new Fences(state, text);
        List<Line> lines = RawHtmlBlocks.stash(state, fences.stash());

        Footnotes footnotes = new Footnotes(state);
        Abbreviations abbreviations = new Abbreviations(state);
        List<BlockRule> blockRules = BlockRules.of(state, footnotes, abbreviations);
        ChunkParser blocks = new ChunkParser(state, blockRules);
        blocks.parse(state.document(), lines);
        footnotes.addList(blocks);
        blockRules.forEach(BlockRule::finish);
        TaskLists.apply(state);

        fences.restoreInIndentedCode();

        new InlinePasses(state, InlineRules.of(state, footnotes, emoji)).parseAll(state.document());
        ForgeUrlShortener.apply(state);
        footnotes.link();
        if (extensions.has("attr_list")) {
            AttributeLists.apply(state);
        }
        TocMarkers.apply(state);
        LoneInlines.apply(state.document());
        abbreviations.mark();

        Typography.apply(state);
        TabIds.apply(state);
        return state.document();
    }
}
