package dev.galley.page.block;

import dev.galley.markdown.extension.Container;
import dev.galley.page.code.CodeListing;
import dev.galley.page.code.LiteralCodeNode;
import dev.galley.page.code.OutputNode;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** A group of tabs, of which the browser shows one at a time. A code block in the group is a tab by itself. */
final class TabsBlock extends ContainerKind<ContainerModel> {

    TabsBlock() {
        super("tabs", "group");
    }

    @Override
    public ContainerModel model(BlockContext block) {
        wrapCodeInTabs(block);
        return ContainerModel.render(block);
    }

    @Override
    public void lint(BlockContext block) {
        super.lint(block);
        if (!container(block).title().isEmpty()) {
            block.report(block.location()
                    .warning("::: tabs has no title, so this text is left out: "
                            + container(block).title())
                    .withHint("one tab is written ::: tab Title"));
        }
    }

    private static void wrapCodeInTabs(BlockContext block) {
        for (Node child = block.node().getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof FencedCodeBlock code) {
                CodeListing listing = CodeListing.parse(code, block.page());
                String label = listing.title().isEmpty() ? listing.language() : listing.title();
                Container tab = new TabBlock.CodeTab(label.isEmpty() ? block.label("code") : label);
                tab.replace(code);
                tab.appendChild(code);
                if (tab.getNext() instanceof OutputNode output) {
                    tab.appendChild(output);
                    if (tab.getNext() instanceof LiteralCodeNode expectedText) {
                        tab.appendChild(expectedText);
                    }
                }
                child = tab;
            }
        }
    }
}
