package dev.galley.page.render;

import java.util.Map;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.AttributeProvider;

/**
 * Puts slots in place of the URLs and ids of Markdown's links, images and footnotes. It also gives each task list
 * checkbox an accessible label.
 */
record LinkSlotProvider(RenderContext page) implements AttributeProvider {
    @Override
    public void setAttributes(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof TaskListItemMarker task) {
            attributes.put("aria-label", task.isChecked() ? "Done" : "Not done");
        }
        attributes.computeIfPresent("id", (name, id) -> page.body().id(id));
        attributes.computeIfPresent(
                "href", (name, href) -> page.body().link(href, page.lines().locate(node), false));
        attributes.computeIfPresent(
                "src", (name, src) -> page.body().link(src, page.lines().locate(node), true));
    }
}
