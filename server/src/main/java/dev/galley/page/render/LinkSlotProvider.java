package dev.galley.page.render;

import dev.galley.book.settings.Labels;
import dev.galley.markdown.ast.HtmlAttributes;
import java.util.Map;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.AttributeProvider;

/**
 * Puts slots in place of the URLs and ids of Markdown's links, images and footnotes. It also adds the author's
 * attributes, and labels task list checkboxes and the links back from footnotes, in the book's language.
 */
record LinkSlotProvider(RenderContext page) implements AttributeProvider {
    @Override
    public void setAttributes(Node node, String tag, Map<String, String> attributes) {
        HtmlAttributes.addTo(attributes, node);
        Labels labels = page.defaults().labels();
        if (node instanceof TaskListItemMarker task) {
            attributes.put("aria-label", labels.get(task.isChecked() ? "task-done" : "task-open"));
        }
        String reference = attributes.get("data-footnote-backref-idx");
        if (reference != null) {
            attributes.put("aria-label", labels.get("footnote-back").replace("{number}", reference));
        }
        attributes.computeIfPresent("id", (name, id) -> page.body().id(id));
        attributes.computeIfPresent(
                "href", (name, href) -> page.body().link(href, page.lines().locate(node), false));
        attributes.computeIfPresent(
                "src", (name, src) -> page.body().link(src, page.lines().locate(node), true));
    }
}
