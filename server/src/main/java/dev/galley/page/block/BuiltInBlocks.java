package dev.galley.page.block;

import dev.galley.page.render.BlockKind;
import java.util.List;

/** The kinds of block that Galley comes with. */
public final class BuiltInBlocks {
    /**
     * To add a kind, add its line here. A node belongs to the first kind that matches it, so a kind of fenced block
     * goes above {@link CodeBlock}, and a container goes above {@link CustomContainerBlock}.
     */
    public static final List<BlockKind<?>> KINDS = List.of(
            new HeadingBlock(),
            new DiagramBlock(),
            new CodeBlock(),
            new OutputBlock(),
            new RawHtmlBlock(),
            new DetailsBlock(),
            new TabsBlock(),
            new TabBlock(),
            new FigureBlock(),
            new MediaBlock.Video(),
            new MediaBlock.Audio(),
            new TocBlock(),
            new CalloutBlock(),
            new MathBlock(),
            new CustomContainerBlock(),
            new TextBlock());

    private BuiltInBlocks() {}
}
