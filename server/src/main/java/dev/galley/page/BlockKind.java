package dev.galley.page;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.commonmark.node.Node;

/**
 * A kind of block. Its partial is the template {@code blocks/NAME.html}.
 *
 * @param claims which nodes are of this kind
 * @param plan the steps that fill in what the partial shows, in order
 */
record BlockKind(String name, Predicate<Node> claims, List<Consumer<Block>> plan) {
    /** The template's name. */
    String partial() {
        return "blocks/" + name;
    }
}
