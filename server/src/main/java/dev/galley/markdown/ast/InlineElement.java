package dev.galley.markdown.ast;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** An HTML element within a line of text, such as {@code <kbd>}, for which CommonMark has no node. */
public final class InlineElement extends CustomNode {
    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    public InlineElement(String tag) {
        this.tag = tag;
    }

    public String tag() {
        return tag;
    }

    public boolean hasClass(String name) {
        return (" " + attributes.getOrDefault("class", "") + " ").contains(" " + name + " ");
    }

    public InlineElement with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    /** Adds {@code child} as the last child, and returns this element. */
    public InlineElement holding(Node child) {
        appendChild(child);
        return this;
    }

    public record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(InlineElement.class);
        }

        @Override
        public void render(Node node) {
            InlineElement element = (InlineElement) node;
            context.getWriter().tag(element.tag, context.extendAttributes(node, element.tag, element.attributes));
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            context.getWriter().tag("/" + element.tag);
        }
    }
}
