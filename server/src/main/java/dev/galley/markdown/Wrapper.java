package dev.galley.markdown;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** An HTML element around its children, for which CommonMark has no node. */
public final class Wrapper extends CustomBlock {
    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private Wrapper(String tag) {
        this.tag = tag;
    }

    /** An empty one, just before {@code node}. */
    static Wrapper before(Node node, String tag) {
        Wrapper wrapper = new Wrapper(tag);
        wrapper.setSourceSpans(node.getSourceSpans());
        node.insertBefore(wrapper);
        return wrapper;
    }

    /** Takes the place and the children of {@code node}. */
    static Wrapper inPlaceOf(Node node, String tag) {
        Wrapper wrapper = before(node, tag);
        node.unlink();
        Trees.moveChildren(node, wrapper);
        return wrapper;
    }

    String tag() {
        return tag;
    }

    Wrapper with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Wrapper.class);
        }

        @Override
        public void render(Node node) {
            Wrapper wrapper = (Wrapper) node;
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
