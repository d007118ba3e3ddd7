package dev.galley.page;

import dev.galley.markdown.Formula;
import dev.galley.markdown.FormulaBlock;
import dev.galley.markdown.Html;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** TeX, which the browser sets with KaTeX. Without JavaScript its text shows. */
final class MathBlock {
    static final BlockKind KIND = new BlockKind("math", FormulaBlock.class::isInstance, List.of(MathBlock::show));

    private static final String BUNDLE = "math";

    private MathBlock() {}

    private static void show(Block block) {
        FormulaBlock formula = (FormulaBlock) block.node();
        if (!formula.isClosed()) {
            block.page().problems().add(block.location().warning("this formula is never closed"));
        }
        block.set("content", Html.escape(formula.tex()));
        block.page().bundles().add(BUNDLE);
    }

    /** Writes the formulas that stand within a line of text. */
    record Inline(HtmlNodeRendererContext context, Draft page) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) node;
            context.getWriter()
                    .raw("<span class=\"math math-" + (formula.isDisplay() ? "display" : "inline") + "\">"
                            + Html.escape(formula.tex()) + "</span>");
            page.bundles().add(BUNDLE);
        }
    }
}
