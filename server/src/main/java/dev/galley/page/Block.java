package dev.galley.page;

import dev.galley.source.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** One block on its way through its kind's plan. The steps write the fields that its partial sees as {@code block}. */
final class Block {
    private final Node node;
    private final Draft page;
    private final BlockRenderer renderer;
    private final Map<String, @Nullable Object> fields = new HashMap<>();

    Block(Node node, Draft page, BlockRenderer renderer) {
        this.node = node;
        this.page = page;
        this.renderer = renderer;
    }

    Node node() {
        return node;
    }

    Draft page() {
        return page;
    }

    Location location() {
        return page.lines().locate(node);
    }

    /** The HTML of what is inside the block. Blocks among it go through their own plans. */
    String inner() {
        return renderer.inner(node);
    }

    /** The HTML that plain Markdown gives for the block. */
    String markdown() {
        return renderer.outer(node);
    }

    void set(String field, @Nullable Object value) {
        fields.put(field, value);
    }

    /** A field that has been set to text; empty for null. */
    String text(String field) {
        return Objects.toString(fields.get(field), "");
    }

    Map<String, @Nullable Object> fields() {
        return fields;
    }
}
