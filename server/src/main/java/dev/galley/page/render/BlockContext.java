package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** One block on its way through its kind's plan. The steps write the fields that its partial sees as {@code block}. */
public final class BlockContext {
    private final Node node;
    private final RenderContext page;
    private final BlockRenderer renderer;
    private final Map<String, @Nullable Object> fields = new HashMap<>();

    BlockContext(Node node, RenderContext page, BlockRenderer renderer) {
        this.node = node;
        this.page = page;
        this.renderer = renderer;
    }

    public Node node() {
        return node;
    }

    public RenderContext page() {
        return page;
    }

    public Location location() {
        return page.lines().locate(node);
    }

    /** The HTML of what is inside the block. Blocks among it go through their own plans. */
    public String inner() {
        return renderer.inner(node);
    }

    /** The HTML that plain Markdown gives for the block. */
    public String markdown() {
        return renderer.outer(node);
    }

    public void set(String field, @Nullable Object value) {
        fields.put(field, value);
    }

    /** A field that has been set to text; empty for null. */
    public String text(String field) {
        return Objects.toString(fields.get(field), "");
    }

    Map<String, @Nullable Object> fields() {
        return fields;
    }
}
