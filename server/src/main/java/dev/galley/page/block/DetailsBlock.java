package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;

/** A section that the reader can expand and collapse. */
final class DetailsBlock extends ContainerKind<DetailsBlock.Model> {
    record Model(ContainerModel container, boolean open) {}

    DetailsBlock() {
        super("details", "open");
    }

    @Override
    public Model model(BlockContext block) {
        return new Model(ContainerModel.render(block), options(block).flag("open", false));
    }
}
