package dev.galley.page.render;

import dev.galley.markdown.Title;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.commonmark.node.Node;

/**
 * The template fields that every container has.
 *
 * @param name the word after {@code :::}
 * @param title the title as plain text, or empty
 * @param attributes the HTML attributes that the book's format gives the container; empty for {@code :::}
 * @param content the HTML of the blocks inside the container
 */
public record ContainerModel(
        String name,
        String title,
        String titleHtml,
        Map<String, String> options,
        Map<String, String> attributes,
        String content) {
    /** Renders the blocks inside the container, and warns if the container is never closed. */
    public static ContainerModel render(BlockContext block) {
        Container container = (Container) block.node();
        if (!container.isClosed()) {
            block.report(block.location()
                    .warning("::: " + container.name() + " is never closed")
                    .withHint("end it with a line of :::"));
        }
        Node titleNode = container.titleNode();
        Title title = titleNode == null ? block.renderTitle(container.title()) : takeTitle(titleNode, block);
        Map<String, String> attributes = new LinkedHashMap<>(container.attributes());
        attributes.computeIfPresent("id", (name, id) -> block.page().body().id(id));
        return new ContainerModel(
                container.name(), title.text(), title.html(), container.options(), attributes, block.renderChildren());
    }

    /** Renders the title as the container's only child, and then leaves the container its other children. */
    private static Title takeTitle(Node titleNode, BlockContext block) {
        Node content = HtmlElementNode.bare();
        Nodes.moveChildren(block.node(), content);
        block.node().appendChild(titleNode);
        Title title = new Title(Nodes.text(titleNode), block.renderChildren());
        titleNode.unlink();
        Nodes.moveChildren(content, block.node());
        return title;
    }

    public ContainerModel withTitle(Title replacement) {
        return new ContainerModel(name, replacement.text(), replacement.html(), options, attributes, content);
    }
}
