package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.Node;

/** Ordinary Markdown at the top level of a page: a paragraph, list, quote, table or rule. */
final class TextBlock implements BlockKind<TextBlock.Model> {
    record Model(String content) {}

    @Override
    public String name() {
        return "text";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of();
    }

    @Override
    public Model model(BlockContext block) {
        return new Model(block.renderAsMarkdown());
    }

    @Override
    public Optional<String> renderWithoutTemplate(Model model) {
        return Optional.of(model.content());
    }
}
