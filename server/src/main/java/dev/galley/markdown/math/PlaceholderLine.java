package dev.galley.markdown.math;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** A line of placeholders for formulas that are blocks. {@link FormulaRestorer} replaces it. */
final class PlaceholderLine extends CustomBlock {
    private final String line;

    private PlaceholderLine(String line) {
        this.line = line;
    }

    String line() {
        return line;
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence content = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        // A line that lacks the prefix of the paragraph before it stays in that paragraph's list item or quote.
        boolean isLazy = state.getActiveBlockParser().getBlock() instanceof Paragraph
                && matched.getParagraphLines().isEmpty();
        if (state.getIndent() >= 4
                || isLazy
                || !MaskedText.BLOCK_LINE
                        .matcher(content)
                        .region(start, content.length())
                        .matches()) {
            return BlockStart.none();
        }
        PlaceholderLine block =
                new PlaceholderLine(content.subSequence(start, content.length()).toString());
        return BlockStart.of(new AbstractBlockParser() {
                    @Override
                    public Block getBlock() {
                        return block;
                    }

                    @Override
                    public BlockContinue tryContinue(ParserState next) {
                        return BlockContinue.none();
                    }
                })
                .atIndex(content.length());
    }
}
