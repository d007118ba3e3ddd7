package dev.galley.page;

import java.util.List;
import org.commonmark.node.HtmlBlock;

/** The author's own HTML. It may open an element that a later block closes. */
final class RawBlock {
    static final BlockKind KIND = new BlockKind(
            "html", HtmlBlock.class::isInstance, List.of(RawBlock::links), block -> block.text("content"));

    private RawBlock() {}

    private static void links(Block block) {
        Draft page = block.page();
        String html = ((HtmlBlock) block.node()).getLiteral();
        block.set("content", page.adopt(html, down -> page.lines().locate(block.node(), down)));
    }
}
