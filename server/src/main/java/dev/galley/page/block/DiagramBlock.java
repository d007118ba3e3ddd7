package dev.galley.page.block;

import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.page.code.CodeListing;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.support.Html;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** A Mermaid diagram, which the browser draws. Without JavaScript its text shows. */
public final class DiagramBlock {
    public static final String BUNDLE = "mermaid";
    public static final BlockKind KIND = new BlockKind("mermaid", DiagramBlock::claims, List.of(DiagramBlock::show));

    private static final Pattern CLASS = Pattern.compile("class=[\"']?(?:[\\w -]{0,100} )?mermaid[\"' >]");

    private DiagramBlock() {}

    /** Whether an author's own HTML holds one. */
    public static boolean isIn(String html) {
        return html.contains(BUNDLE) && CLASS.matcher(html).find();
    }

    private static boolean claims(Node node) {
        return node instanceof FencedCodeBlock fence
                && fence.getInfo().startsWith(BUNDLE)
                && FenceAttributes.parse(fence.getInfo()).words().indexOf(BUNDLE) == 0;
    }

    private static void show(BlockContext block) {
        block.set("content", Html.escape(CodeListing.of(block).code()));
        block.page().bundles().add(BUNDLE);
    }
}
