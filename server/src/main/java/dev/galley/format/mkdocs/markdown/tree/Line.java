package dev.galley.format.mkdocs.markdown.tree;

import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * A line of a page, or what is left of it once a list or a quote has taken its marks off.
 *
 * @param index the zero-based number of the line in the page
 */
public record Line(String text, int index) {
    public Line withText(String newText) {
        return new Line(newText, index);
    }

    /** Records that {@code node} starts on this line, and returns the node. */
    public <N extends Node> N place(N node) {
        node.setSourceSpans(List.of(SourceSpan.of(index, 0, 0, 0)));
        return node;
    }
}
