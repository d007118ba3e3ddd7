package dev.galley.page.block;

import dev.galley.markdown.Outline;
import dev.galley.page.model.PageBody;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.support.Html;
import java.util.List;
import org.commonmark.node.Heading;

/** A heading, with its id and the link to itself. */
public final class HeadingBlock {
    public static final BlockKind KIND = new BlockKind(
            "heading",
            Heading.class::isInstance,
            List.of(HeadingBlock::tags, block -> block.set("content", block.inner())),
            HeadingBlock::html);

    private HeadingBlock() {}

    private static void tags(BlockContext block) {
        Outline.Entry heading = block.page().outline().of((Heading) block.node());
        PageBody.Builder body = block.page().body();
        String id = body.id(heading.id());
        StringBuilder open = new StringBuilder("<h" + heading.level() + " id=\"" + id + "\"");
        heading.attributes().forEach((name, value) -> open.append(" " + name + "=\"" + Html.escape(value) + "\""));
        block.set("level", heading.level());
        block.set("id", id);
        block.set("text", heading.text());
        block.set("classes", heading.attributes().get("class"));
        block.set("href", href(heading, block));
        block.set("open", open + ">");
        block.set("close", "</h" + heading.level() + ">");
    }

    /** The link to {@code heading} from {@code block}. */
    static String href(Outline.Entry heading, BlockContext block) {
        return block.page().body().link("#" + heading.id().replace("%", "%25"), block.location(), false);
    }

    private static String html(BlockContext block) {
        return block.text("open") + block.text("content") + "<a class=\"heading-link\" href=\"" + block.text("href")
                + "\" aria-label=\"Link to this section\"></a>" + block.text("close");
    }
}
