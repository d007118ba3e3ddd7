package dev.galley.page.block;

import dev.galley.markdown.IdAliases;
import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.HeadingAttributes;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.support.Html;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** A heading, with its id and the link to itself. */
final class HeadingBlock implements BlockKind<HeadingBlock.Model> {
    /**
     * @param open the opening tag, with the id and the author's attributes
     * @param close the closing tag
     * @param linkLabel what a screen reader calls the link to the heading
     */
    record Model(
            int level,
            String id,
            String text,
            @Nullable String classes,
            String href,
            String linkLabel,
            String open,
            String close,
            String content) {}

    @Override
    public String name() {
        return "heading";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(Heading.class);
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return List.of(HeadingAttributes.extension(), IdAliases.extension());
    }

    @Override
    public Model model(BlockContext block) {
        Outline.Entry heading = block.page().outline().of((Heading) block.node());
        String id = block.page().body().id(heading.id());
        StringBuilder open = new StringBuilder("<h" + heading.level() + " id=\"" + id + "\"");
        heading.attributes().forEach((name, value) -> open.append(" " + name + "=\"" + Html.escape(value) + "\""));
        return new Model(
                heading.level(),
                id,
                heading.text(),
                heading.attributes().get("class"),
                href(heading, block),
                block.label("heading-link"),
                open + ">",
                "</h" + heading.level() + ">",
                block.renderChildren());
    }

    @Override
    public Optional<String> renderWithoutTemplate(Model model) {
        return Optional.of(model.open() + model.content() + "<a class=\"heading-link\" href=\"" + model.href()
                + "\" aria-label=\"" + Html.escape(model.linkLabel()) + "\"></a>" + model.close());
    }

    /** The link to {@code heading} from {@code block}. */
    static String href(Outline.Entry heading, BlockContext block) {
        return block.page().body().link("#" + heading.id().replace("%", "%25"), block.location(), false);
    }
}
