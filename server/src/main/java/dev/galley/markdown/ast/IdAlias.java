package dev.galley.markdown.ast;

import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** An empty element that gives its place a further id, so that links made for another tool's pages reach the place. */
public final class IdAlias extends CustomNode {
    /** The HTML before the id, by which an alias is recognised in a page. */
    public static final String BEFORE_ID = "<span class=\"id-alias\" id=\"";

    public static final String AFTER_ID = "\"></span>";

    private final String id;

    public IdAlias(String id) {
        this.id = id;
    }

    public record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(IdAlias.class);
        }

        @Override
        public void render(Node node) {
            Map<String, String> attributes = context.extendAttributes(node, "span", Map.of("id", ((IdAlias) node).id));
            context.getWriter().raw(BEFORE_ID);
            context.getWriter().text(attributes.getOrDefault("id", ""));
            context.getWriter().raw(AFTER_ID);
        }
    }
}
