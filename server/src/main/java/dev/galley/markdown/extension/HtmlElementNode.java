package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** An HTML element around its children, for which CommonMark has no node. */
public final class HtmlElementNode extends CustomBlock {
    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private HtmlElementNode(String tag) {
        this.tag = tag;
    }

    /** An empty one, just before {@code node}. */
    public static HtmlElementNode before(Node node, String tag) {
        HtmlElementNode wrapper = new HtmlElementNode(tag);
        wrapper.setSourceSpans(node.getSourceSpans());
        node.insertBefore(wrapper);
        return wrapper;
    }

    /** Takes the place and the children of {@code node}. */
    static HtmlElementNode inPlaceOf(Node node, String tag) {
        HtmlElementNode wrapper = before(node, tag);
        node.unlink();
        Nodes.moveChildren(node, wrapper);
        return wrapper;
    }

    public String tag() {
        return tag;
    }

    public HtmlElementNode with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(HtmlElementNode.class);
        }

        @Override
        public void render(Node node) {
            HtmlElementNode wrapper = (HtmlElementNode) node;
            context.getWriter().line();
            context.getWriter().tag(wrapper.tag, context.extendAttributes(node, wrapper.tag, wrapper.attributes));
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            context.getWriter().tag("/" + wrapper.tag);
            context.getWriter().line();
        }
    }
}
