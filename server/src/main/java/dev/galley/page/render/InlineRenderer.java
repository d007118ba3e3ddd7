package dev.galley.page.render;

import dev.galley.markdown.ast.HtmlAttributes;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/**
 * Renders a node that stands within a line of text. Inline nodes have no template.
 *
 * @param nodeType the exact class of the nodes
 * @param toHtml gives the HTML for a node and its children, given the page that the node is on
 */
public record InlineRenderer<N extends Node>(Class<N> nodeType, BiFunction<N, RenderContext, String> toHtml) {
    /** Adapts this renderer to commonmark-java. {@code onUse} is called for each node that is rendered. */
    NodeRenderer bind(HtmlNodeRendererContext context, RenderContext page, Runnable onUse) {
        return new NodeRenderer() {
            @Override
            public Set<Class<? extends Node>> getNodeTypes() {
                return Set.of(nodeType);
            }

            @Override
            public void render(Node node) {
                String html = toHtml.apply(nodeType.cast(node), page);
                if (HtmlAttributes.of(node).isEmpty()) {
                    context.getWriter().raw(html);
                } else {
                    context.getWriter().tag("span", context.extendAttributes(node, "span", Map.of()));
                    context.getWriter().raw(html + "</span>");
                }
                onUse.run();
            }
        };
    }
}
