package dev.galley.page;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.Container;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser.ParserExtension;

/**
 * An example of a kind of block, written {@code ::: rating stars=3} or as a paragraph of stars. Its template is the
 * test resource {@code galley/templates/blocks/rating.html}.
 */
final class RatingBlock extends ContainerKind<RatingBlock.Model> {
    record Model(ContainerModel container, int stars) {}

    private static final class StarsNode extends Container {
        StarsNode(int stars) {
            super("rating", "", Map.of("stars", String.valueOf(stars)));
        }
    }

    RatingBlock() {
        super("rating", "stars");
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(Container.class, StarsNode.class);
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        ParserExtension stars = parser -> parser.postProcessor(RatingBlock::replaceStars);
        return List.of(stars);
    }

    @Override
    public Optional<String> bundle() {
        return Optional.of("rating");
    }

    @Override
    public boolean appearsIn(String html) {
        return html.contains("class=\"rating\"");
    }

    @Override
    public Model model(BlockContext block) {
        return new Model(ContainerModel.render(block), options(block).number("stars", 0));
    }

    private static Node replaceStars(Node document) {
        for (Paragraph paragraph : Nodes.blocks(document, Paragraph.class)) {
            String text = Nodes.text(paragraph);
            if (text.matches("★+")) {
                new StarsNode(text.length()).replace(paragraph);
            }
        }
        return document;
    }
}
