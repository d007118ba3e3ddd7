package dev.galley.page.block;

import dev.galley.page.render.BlockKind;
import java.util.List;
import org.commonmark.node.Document;

/** Ordinary Markdown at the top level of a page: a paragraph, list, quote, table or rule. */
public final class TextBlock {
    public static final BlockKind KIND = new BlockKind(
            "text",
            node -> node.getParent() instanceof Document,
            List.of(block -> block.set("content", block.markdown())),
            block -> block.text("content"));

    private TextBlock() {}
}
