package dev.galley.page.block;

import dev.galley.markdown.ast.Title;
import dev.galley.markdown.extension.Container;
import dev.galley.page.code.CodeListing;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.RenderContext;
import java.util.List;
import java.util.Map;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Panels of which the browser shows one at a time. A code block among them is a tab by itself. */
public final class TabsBlock {
    public static final BlockKind KIND = new BlockKind(
            "tabs",
            node -> node instanceof Container container && container.name().equals("tabs"),
            List.of(TabsBlock::wrapCode, Containers::fields));
    public static final BlockKind TAB = Containers.kind("tab", TabsBlock::requireTitle);

    private TabsBlock() {}

    private static void wrapCode(BlockContext block) {
        RenderContext page = block.page();
        for (Node child = block.node().getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof FencedCodeBlock code) {
                CodeListing listing =
                        CodeListing.of(code, page.lines(), page.defaults(), page.reader(), page.problems()::add);
                String name = listing.title().isEmpty() ? listing.language() : listing.title();
                Container tab = new Container("tab", Title.plain(name.isEmpty() ? "Code" : name), Map.of());
                tab.replace(code);
                tab.appendChild(code);
                if (tab.getNext() instanceof OutputBlock.Result result) {
                    tab.appendChild(result);
                }
                // The tab says it already.
                code.setInfo(code.getInfo() + " title=\"\"");
                child = tab;
            }
        }
    }

    private static void requireTitle(BlockContext block) {
        if (Containers.of(block).title().text().isEmpty()) {
            block.page()
                    .problems()
                    .add(block.location().warning("this tab has no title").withHint("write ::: tab Title"));
            block.set("title", "Tab");
            block.set("titleHtml", "Tab");
        }
    }
}
