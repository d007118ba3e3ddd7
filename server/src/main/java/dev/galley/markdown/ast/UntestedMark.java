package dev.galley.markdown.ast;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/** Stands before a code block that {@code mdbook test} does not see as an example. It is not rendered. */
public final class UntestedMark extends CustomBlock {
    private UntestedMark() {}

    /** Marks each code block below {@code root}. */
    public static void markCodeIn(Node root) {
        for (Block block : Nodes.blocks(root, Block.class)) {
            if ((block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) && !isMarked(block)) {
                block.insertBefore(new UntestedMark());
            }
        }
    }

    public static boolean isMarked(Node code) {
        return code.getPrevious() instanceof UntestedMark;
    }
}
