package dev.galley.page.block;

import dev.galley.markdown.Outline;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.RenderContext;
import dev.galley.support.Html;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Links to the headings that follow it; at the end of a page, to all but the first. */
public final class TocBlock {
    public static final BlockKind KIND = Containers.kind("toc", TocBlock::list);

    private TocBlock() {}

    private static void list(BlockContext block) {
        RenderContext page = block.page();
        List<Outline.Entry> following = page.outline().after(block.node());
        List<Outline.Entry> headings =
                following.isEmpty() ? page.outline().entries().stream().skip(1).toList() : following;
        int depth = Containers.options(block)
                .number("depth", page.defaults().blocks().tocDepth());
        StringBuilder html = new StringBuilder();
        Deque<Integer> above = new ArrayDeque<>();
        int open = 0;
        for (Outline.Entry heading : headings) {
            while (!above.isEmpty() && above.peek() >= heading.level()) {
                above.pop();
            }
            above.push(heading.level());
            if (above.size() <= depth && !heading.text().isEmpty()) {
                html.append(
                        above.size() > open
                                ? "<ul><li>".repeat(above.size() - open)
                                : "</li></ul>".repeat(open - above.size()) + "</li><li>");
                open = above.size();
                html.append("<a href=\"" + HeadingBlock.href(heading, block) + "\">" + Html.escape(heading.text())
                        + "</a>");
            }
        }
        block.set("list", html + "</li></ul>".repeat(open));
    }
}
