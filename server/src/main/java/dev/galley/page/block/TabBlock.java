package dev.galley.page.block;

import dev.galley.markdown.Title;
import dev.galley.markdown.extension.Container;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.Node;

/** One tab of a {@link TabsBlock}. */
final class TabBlock extends ContainerKind<ContainerModel> {
    private static final String NAME = "tab";

    /** The tab that {@link TabsBlock} puts around a code block. Its label is plain text, such as a file name. */
    static final class CodeTab extends Container {
        private final String label;

        CodeTab(String label) {
            super(NAME, "", Map.of());
            this.label = label;
        }
    }

    TabBlock() {
        super(NAME);
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(Container.class, CodeTab.class);
    }

    @Override
    public ContainerModel model(BlockContext block) {
        ContainerModel tab = ContainerModel.render(block);
        if (block.node() instanceof CodeTab codeTab) {
            return tab.withTitle(Title.plain(codeTab.label));
        }
        if (tab.title().isEmpty() && container(block).titleNode() == null) {
            block.report(block.location().warning("this tab has no title").withHint("write ::: tab Title"));
            return tab.withTitle(Title.plain("Tab"));
        }
        return tab;
    }
}
