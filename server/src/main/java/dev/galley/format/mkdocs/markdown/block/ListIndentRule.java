package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Deque;
import java.util.List;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Adds an indented chunk to the item of the list before it that the depth of the indentation selects.
 *
 * @param indent the number of spaces for each level
 * @param definitions whether definition lists count as lists
 */
public record ListIndentRule(int indent, boolean definitions) implements BlockRule {
    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        Line first = chunks.getFirst().get(0);
        if (!first.isIndented(indent)
                || parser.mode() == ChunkParser.Mode.OUTDENTED
                || !(isItem(parent) || isList(parent.getLastChild()))) {
            return false;
        }
        int level = parser.mode() == ChunkParser.Mode.TIGHT ? 1 : 0;
        Node deepest = parent;
        while (first.isIndented((level + 1) * indent)
                && (isList(deepest.getLastChild()) || isItem(deepest.getLastChild()))) {
            deepest = deepest.getLastChild();
            level += isList(deepest) ? 1 : 0;
        }
        int width = level * indent;
        List<Line> lines =
                chunks.removeFirst().stream().map(line -> line.outdent(width)).toList();
        parser.parse(target(parent, deepest, first), lines, ChunkParser.Mode.OUTDENTED);
        return true;
    }

    private Node target(Node parent, Node deepest, Line first) {
        if (isItem(parent)) {
            return isList(parent.getLastChild()) ? parent.getLastChild() : parent;
        }
        if (isItem(deepest)) {
            return deepest;
        }
        if (!isItem(deepest.getLastChild())) {
            deepest.appendChild(first.place(definitions ? new HtmlElementNode("dd") : new ListItem()));
        }
        ListRule.loosen(deepest.getLastChild().getFirstChild());
        return deepest.getLastChild();
    }

    private boolean isList(@Nullable Node node) {
        return node instanceof ListBlock || (definitions && HtmlElementNode.is(node, "dl"));
    }

    private boolean isItem(@Nullable Node node) {
        return node instanceof ListItem || (definitions && HtmlElementNode.is(node, "dd"));
    }
}
