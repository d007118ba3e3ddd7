package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.Title;
import dev.galley.page.template.Templates;
import org.commonmark.node.Node;

/** What a {@link BlockKind} is given to render one block: the node, the page around it, and the renderer. */
public final class BlockContext {
    private final Node node;
    private final RenderContext page;
    private final BlockRenderer renderer;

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

    /** One of Galley's own words, in the book's language. */
    public String label(String key) {
        return page.defaults().labels().get(key);
    }

    public void report(Problem problem) {
        page.problems().add(problem);
    }

    /** Renders the node's children to HTML. Each block among them is rendered by its own kind. */
    public String renderChildren() {
        return renderer.renderChildren(node);
    }

    /** Renders the node as commonmark-java does. This works only for a node whose class no kind declares. */
    public String renderAsMarkdown() {
        return renderer.renderAsMarkdown(node);
    }

    /** Renders a title or caption of this block. Its formulas become formulas of the page. */
    public Title renderTitle(String markdown) {
        return Title.parse(markdown, page.defaults().syntax(), formula -> {
            formula.setSourceSpans(node.getSourceSpans());
            return renderer.renderAsMarkdown(formula);
        });
    }

    Templates.Block template(String name) {
        return renderer.template(name);
    }
}
