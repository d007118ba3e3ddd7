package dev.galley.page.block;

import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.markdown.extension.InlineFormula;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.RenderContext;
import dev.galley.support.Html;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** TeX, which the browser sets with KaTeX. Without JavaScript its text shows. */
public final class MathBlock {
    public static final BlockKind KIND =
            new BlockKind("math", DisplayFormula.class::isInstance, List.of(MathBlock::show));

    private static final String BUNDLE = "math";

    private MathBlock() {}

    private static void show(BlockContext block) {
        DisplayFormula formula = (DisplayFormula) block.node();
        if (!formula.isClosed()) {
            block.page().problems().add(block.location().warning("this formula is never closed"));
        }
        block.set("content", Html.escape(formula.tex()));
        block.page().bundles().add(BUNDLE);
    }

    /** Writes the formulas that stand within a line of text. */
    public record Inline(HtmlNodeRendererContext context, RenderContext page) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(InlineFormula.class);
        }

        @Override
        public void render(Node node) {
            InlineFormula formula = (InlineFormula) node;
            context.getWriter()
                    .raw("<span class=\"math math-" + (formula.isDisplay() ? "display" : "inline") + "\">"
                            + Html.escape(formula.tex()) + "</span>");
            page.bundles().add(BUNDLE);
        }
    }
}
