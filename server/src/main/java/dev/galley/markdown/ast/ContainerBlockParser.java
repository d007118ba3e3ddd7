package dev.galley.markdown.ast;

import org.commonmark.node.Block;
import org.commonmark.parser.block.AbstractBlockParser;

/** The parser of a block that may hold any other blocks. A subclass says which lines continue the block. */
public abstract class ContainerBlockParser<B extends Block> extends AbstractBlockParser {
    protected final B block;

    protected ContainerBlockParser(B block) {
        this.block = block;
    }

    @Override
    public final B getBlock() {
        return block;
    }

    @Override
    public final boolean isContainer() {
        return true;
    }

    @Override
    public final boolean canContain(Block child) {
        return true;
    }
}
