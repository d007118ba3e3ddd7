package dev.galley.page.render;

import dev.galley.markdown.Title;
import dev.galley.markdown.extension.Container;
import java.util.Map;

/**
 * The template fields that every container has.
 *
 * @param name the word after {@code :::}
 * @param title the title as plain text, or empty
 * @param content the HTML of the blocks inside the container
 */
public record ContainerModel(String name, String title, String titleHtml, Map<String, String> options, String content) {
    /** Renders the blocks inside the container, and warns if the container is never closed. */
    public static ContainerModel render(BlockContext block) {
        Container container = (Container) block.node();
        if (!container.isClosed()) {
            block.report(block.location()
                    .warning("::: " + container.name() + " is never closed")
                    .withHint("end it with a line of :::"));
        }
        Title title = block.renderTitle(container.title());
        return new ContainerModel(
                container.name(), title.text(), title.html(), container.options(), block.renderChildren());
    }

    public ContainerModel withTitle(Title replacement) {
        return new ContainerModel(name, replacement.text(), replacement.html(), options, content);
    }
}
