package dev.galley.page.block;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.cjk.CjkLineBreaks;
import dev.galley.page.code.VerbatimHtmlNode;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.RenderContext;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;

/** The author's own HTML. One such block may open an element that a later block closes. */
final class RawHtmlBlock implements BlockKind<RawHtmlBlock.Model> {
    record Model(String content) {}

    @Override
    public String name() {
        return "html";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(HtmlBlock.class, VerbatimHtmlNode.class);
    }

    @Override
    public Model model(BlockContext block) {
        if (block.node() instanceof VerbatimHtmlNode verbatim) {
            return new Model(verbatim.html());
        }
        RenderContext page = block.page();
        String html = ((HtmlBlock) block.node()).getLiteral();
        IntFunction<Location> origin = lineOffset -> page.lines().locate(block.node(), lineOffset);
        SyntaxOptions syntax = page.defaults().syntax();
        if (syntax.dollarMath() || syntax.mathJax()) {
            MathBlock.addFormulasOf(html, origin, page);
        }
        String processed = page.processRawHtml(html, origin);
        return new Model(CjkLineBreaks.removeFromHtml(processed));
    }

    @Override
    public Optional<String> renderWithoutTemplate(Model model) {
        return Optional.of(model.content());
    }
}
