package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.RenderContext;
import java.util.List;
import org.commonmark.node.HtmlBlock;

/** The author's own HTML. It may open an element that a later block closes. */
public final class RawHtmlBlock {
    public static final BlockKind KIND = new BlockKind(
            "html", HtmlBlock.class::isInstance, List.of(RawHtmlBlock::links), block -> block.text("content"));

    private RawHtmlBlock() {}

    private static void links(BlockContext block) {
        RenderContext page = block.page();
        String html = ((HtmlBlock) block.node()).getLiteral();
        block.set("content", page.adopt(html, down -> page.lines().locate(block.node(), down)));
    }
}
