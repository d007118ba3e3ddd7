package dev.galley.format.mkdocs.markdown.inline;

import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of inline markup. Each rule goes over a whole text before the next does, and a placeholder of the
 * stash takes the place of each match.
 */
@FunctionalInterface
public interface InlineRule {
    /** The characters from {@code start} up to {@code end} become {@code node}. A RawText in it is read in turn. */
    record Match(int start, int end, Node node) {}

    /** The first match that starts at {@code from} or later, or null. */
    @Nullable
    Match find(String text, int from);
}
