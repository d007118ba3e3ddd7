package dev.galley.page.render;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A kind of block. Its partial is the template {@code blocks/NAME.html}.
 *
 * @param claims which nodes are of this kind
 * @param plan the steps that fill in what the partial shows, in order
 * @param shortcut for the few kinds that are most of a book: what the built-in partial writes, without the template
 *     engine. A test holds the two equal.
 */
public record BlockKind(
        String name,
        Predicate<Node> claims,
        List<Consumer<BlockContext>> plan,
        @Nullable Function<BlockContext, String> shortcut) {

    public BlockKind(String name, Predicate<Node> claims, List<Consumer<BlockContext>> plan) {
        this(name, claims, plan, null);
    }

    /** The template's name. */
    public String partial() {
        return "blocks/" + name;
    }
}
