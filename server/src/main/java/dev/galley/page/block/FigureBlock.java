package dev.galley.page.block;

import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import java.util.List;
import org.commonmark.Extension;

/** Content with a caption, written as {@code ::: figure} or as an image with a title. */
final class FigureBlock extends ContainerKind<ContainerModel> {

    FigureBlock() {
        super("figure");
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return List.of(StandaloneImageRewriter.INSTANCE);
    }

    @Override
    public ContainerModel model(BlockContext block) {
        return ContainerModel.render(block);
    }
}
