package dev.galley.page;

import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** The element around a table that lets it scroll sideways on a narrow screen, under mdBook's class name. */
final class TableWrapper extends CustomBlock {
    static void wrap(Node table) {
        TableWrapper wrapper = new TableWrapper();
        wrapper.setSourceSpans(table.getSourceSpans());
        table.insertBefore(wrapper);
        wrapper.appendChild(table);
    }

    record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(TableWrapper.class);
        }

        @Override
        public void render(Node node) {
            context.getWriter().raw("<div class=\"table-wrapper\">");
            context.render(node.getFirstChild());
            context.getWriter().raw("</div>\n");
        }
    }
}
