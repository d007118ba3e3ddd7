package dev.galley.page.render;

import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.template.Templates;
import dev.galley.support.Records;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A kind of block, such as a heading, a diagram or {@code ::: tabs}. A kind declares everything that the parser and
 * the renderer need to know about it, and is installed by its line in {@code BuiltInBlocks}. A kind that is written as
 * {@code ::: name} extends {@link ContainerKind}.
 *
 * <p>To render a block, {@link BlockRenderer} adds the kind's {@link #bundle} to the page, asks for the block's
 * {@link #model}, and passes the model to the template {@code blocks/NAME.html}. One instance serves all pages and
 * threads, so a kind holds no mutable state.
 *
 * @param <M> the record that the template sees as {@code block}. Books' templates depend on its component names.
 */
public interface BlockKind<M extends Record> {
    /** The name of the kind and of its template. */
    String name();

    /**
     * The exact classes of this kind's nodes. Such a node is rendered as a block at any depth, so some kind must
     * {@linkplain #matches match} every node of these classes. A kind with no node types is offered the top-level
     * nodes whose class no kind declares.
     */
    Set<Class<? extends Node>> nodeTypes();

    /** Whether a node of one of the {@link #nodeTypes} is of this kind. Kinds that share a class override this. */
    default boolean matches(Node node) {
        return true;
    }

    /** The extensions that parse this kind under a page's syntax options. Equal extensions are installed once. */
    default List<Extension> extensions(SyntaxOptions syntax) {
        return List.of();
    }

    /** The renderers for the forms of this kind that stand within a line of text. */
    default List<InlineRenderer<?>> inlineRenderers() {
        return List.of();
    }

    /** The bundle of scripts and styles that a page loads if it has this kind as a block, inline or in raw HTML. */
    default Optional<String> bundle() {
        return Optional.empty();
    }

    /** Whether HTML from an author, a book's template or a program has markup that needs the {@link #bundle}. */
    default boolean appearsIn(String html) {
        return false;
    }

    /** Works out what the block shows, and reports the block's problems. */
    M model(BlockContext block);

    /** The model as the template sees it. */
    default Map<String, @Nullable Object> templateFields(M model) {
        return Records.toMap(model);
    }

    /** The template that renders the block: the book's own if it has one, else the built-in one. */
    default Templates.Block template(BlockContext block) {
        return block.template(name());
    }

    /** Warns of anything in the block that the built-in template ignores. Not called if the book's template is used. */
    default void lint(BlockContext block) {}

    /**
     * The HTML that the built-in template would write, or empty to run the template. The few kinds that make up most of
     * a book override this to skip the template engine, and a test checks that both ways agree.
     */
    default Optional<String> renderWithoutTemplate(M model) {
        return Optional.empty();
    }
}
