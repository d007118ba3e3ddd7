package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.List;
import org.commonmark.node.Node;

/** Reads one kind of block. A <em>chunk</em> is a run of lines between empty lines. */
@FunctionalInterface
public interface BlockRule {
    /**
     * Looks at the first of {@code chunks}. If it is of this rule's kind, the rule removes it, adds to {@code parent},
     * and puts back any lines that it leaves to other rules, as sublists. The first chunk is never empty.
     *
     * @return whether the rule took the chunk
     */
    boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser);

    /** Called once when all blocks of the page have been read, and before their text is. */
    default void finish() {}
}
