package dev.galley.format.mkdocs.markdown.container;

import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Locale;
import java.util.Map;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Adds admonitions, details and tabs to a page as the containers of Galley's block kinds. A title may be empty. */
final class Containers {
    static final String TABS = "tabs";
    static final String TAB = "tab";

    private Containers() {}

    /** The classes select the admonition's look, so every type is a callout of one name. */
    static Container admonition(Node parent, String classes, Line title) {
        Container callout = add(parent, new Container("note", "", Map.of()), title);
        callout.attributes().put("class", ("admonition " + classes).strip());
        return callout;
    }

    static Container details(Node parent, String classes, Line title, boolean open) {
        Container details = add(parent, new Container("details", "", Map.of("open", String.valueOf(open))), title);
        details.attributes().put("class", classes);
        return details;
    }

    /** Adds a tab to the set that ends {@code parent}, or to a set of its own if {@code apart} is true. */
    static Container tab(Node parent, Line title, boolean apart, boolean selected) {
        if (apart || !isTabSet(parent.getLastChild())) {
            parent.appendChild(title.place(new Container(TABS, "", Map.of())));
        }
        Container tab = add(parent.getLastChild(), new Container(TAB, "", Map.of()), title);
        if (selected) {
            tab.attributes().put("selected", "true");
        }
        return tab;
    }

    static boolean isTabSet(@Nullable Node node) {
        return node instanceof Container container && container.name().equals(TABS);
    }

    static String capitalized(String word) {
        int second = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(Locale.ROOT)
                + word.substring(second).toLowerCase(Locale.ROOT);
    }

    private static Container add(Node parent, Container container, Line title) {
        container.setTitleNode(ChunkParser.withText(HtmlElementNode.bare(), title));
        parent.appendChild(title.place(container));
        return container;
    }
}
