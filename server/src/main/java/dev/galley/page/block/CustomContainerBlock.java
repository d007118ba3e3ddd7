package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockRegistry;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import dev.galley.support.Suggestions;
import java.util.List;
import org.commonmark.node.Node;

/**
 * Any container that no other kind matches. A book defines such a kind with a template alone: {@code ::: card} is
 * rendered by the book's {@code templates/blocks/card.html}.
 */
final class CustomContainerBlock extends ContainerKind<ContainerModel> {

    CustomContainerBlock() {
        super(GENERIC_TEMPLATE);
    }

    @Override
    public List<String> containerNames() {
        return List.of();
    }

    @Override
    public boolean matches(Node node) {
        return true;
    }

    @Override
    public ContainerModel model(BlockContext block) {
        return ContainerModel.render(block);
    }

    /** The built-in template is used only if the book has no template for the name, so the name is a mistake. */
    @Override
    public void lint(BlockContext block) {
        String name = container(block).name();
        BlockRegistry registry = block.page().registry();
        String advice = registry.isReserved(name)
                ? "that name is taken by another kind of block"
                : "templates/blocks/" + name + ".html would define it, unless --safe is given";
        block.report(block.location()
                .warning("there is no container named " + name)
                .withHint(Suggestions.closest(name, registry.containerNames())
                        .map(Suggestions::hint)
                        .orElse(advice)));
    }
}
