package dev.galley.page;

import dev.galley.markdown.Attributes;
import dev.galley.markdown.Html;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** A Mermaid diagram, which the browser draws. Without JavaScript its text shows. */
final class DiagramBlock {
    static final String BUNDLE = "mermaid";
    static final BlockKind KIND = new BlockKind("mermaid", DiagramBlock::claims, List.of(DiagramBlock::show));

    private static final Pattern CLASS = Pattern.compile("class=[\"']?(?:[\\w -]{0,100} )?mermaid[\"' >]");

    private DiagramBlock() {}

    /** Whether an author's own HTML holds one. */
    static boolean isIn(String html) {
        return html.contains(BUNDLE) && CLASS.matcher(html).find();
    }

    private static boolean claims(Node node) {
        return node instanceof FencedCodeBlock fence
                && fence.getInfo().startsWith(BUNDLE)
                && Attributes.parse(fence.getInfo()).words().indexOf(BUNDLE) == 0;
    }

    private static void show(Block block) {
        block.set("content", Html.escape(Listing.of(block).code()));
        block.page().bundles().add(BUNDLE);
    }
}
