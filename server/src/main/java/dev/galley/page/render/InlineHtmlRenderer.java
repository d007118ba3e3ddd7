package dev.galley.page.render;

import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** Writes the tags that stand within a line of text, with slots for their links and ids. */
record InlineHtmlRenderer(HtmlNodeRendererContext context, RenderContext page) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(HtmlInline.class);
    }

    @Override
    public void render(Node node) {
        String tag = ((HtmlInline) node).getLiteral();
        // An icon is two tags, and is replaced as one.
        if (node.getNext() instanceof HtmlInline close && close.getLiteral().equalsIgnoreCase("</i>")) {
            tag += close.getLiteral();
            close.setLiteral("");
        }
        context.getWriter()
                .raw(page.processRawHtml(tag, lineOffset -> page.lines().locate(node, lineOffset)));
    }
}
