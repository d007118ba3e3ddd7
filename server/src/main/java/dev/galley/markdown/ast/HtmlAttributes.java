package dev.galley.markdown.ast;

import java.util.LinkedHashMap;
import java.util.Map;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;

/** The attributes that an author gives to an element. This node is the last child of the element's node. */
public final class HtmlAttributes extends CustomNode {
    private final Map<String, String> byName = new LinkedHashMap<>();

    private HtmlAttributes() {}

    /** The attributes of {@code element}, which may be none. */
    public static Map<String, String> of(Node element) {
        return element.getLastChild() instanceof HtmlAttributes attributes ? attributes.byName : Map.of();
    }

    /** Sets an attribute of {@code element}. A class is added to the classes that the element has. */
    public static void put(Node element, String name, String value) {
        if (!(element.getLastChild() instanceof HtmlAttributes)) {
            element.appendChild(new HtmlAttributes());
        }
        put(of(element), name, value);
    }

    /** Adds the attributes of {@code element} to those that its renderer has chosen. */
    public static void addTo(Map<String, String> rendered, Node element) {
        of(element).forEach((name, value) -> put(rendered, name, value));
    }

    private static void put(Map<String, String> attributes, String name, String value) {
        attributes.merge(name, value, (old, added) -> name.equals("class") ? old + " " + added : added);
    }
}
