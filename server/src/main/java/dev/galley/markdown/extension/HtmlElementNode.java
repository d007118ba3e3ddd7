package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.jspecify.annotations.Nullable;

/** An HTML element around its children, for which CommonMark has no node. */
public final class HtmlElementNode extends CustomBlock {
    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    public HtmlElementNode(String tag) {
        this.tag = tag;
    }

    /** A block that shows its children without a tag around them, such as the text of a tight list item. */
    public static HtmlElementNode bare() {
        return new HtmlElementNode("");
    }

    public static boolean is(@Nullable Node node, String tag) {
        return node instanceof HtmlElementNode element && element.tag.equals(tag);
    }

    public boolean isBare() {
        return tag.isEmpty();
    }

    /** Inserts an empty element just before {@code node}. */
    public static HtmlElementNode insertBefore(Node node, String tag) {
        HtmlElementNode element = new HtmlElementNode(tag);
        element.setSourceSpans(node.getSourceSpans());
        node.insertBefore(element);
        return element;
    }

    /** Takes the place and the children of {@code node}. */
    public static HtmlElementNode replace(Node node, String tag) {
        HtmlElementNode element = insertBefore(node, tag);
        node.unlink();
        Nodes.moveChildren(node, element);
        return element;
    }

    /** Adds an empty element as the last child, and returns that child. */
    public HtmlElementNode append(String childTag) {
        HtmlElementNode child = new HtmlElementNode(childTag);
        appendChild(child);
        return child;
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
            HtmlElementNode element = (HtmlElementNode) node;
            if (element.isBare()) {
                if (node.getPrevious() != null) {
                    context.getWriter().line();
                }
                renderChildren(node);
                return;
            }
            context.getWriter().line();
            context.getWriter().tag(element.tag, context.extendAttributes(node, element.tag, element.attributes));
            renderChildren(node);
            context.getWriter().tag("/" + element.tag);
            context.getWriter().line();
        }

        private void renderChildren(Node node) {
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
        }
    }
}
