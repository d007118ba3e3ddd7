package dev.galley.page.block;

import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.TocMarkerExtension;
import dev.galley.markdown.extension.WholePageToc;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.ContainerKind;
import dev.galley.page.render.ContainerModel;
import dev.galley.support.Html;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.node.Node;
import org.jsoup.Jsoup;

/**
 * A page's table of contents. It lists the headings that follow it. If no heading follows, it lists all of the page's
 * headings but the first.
 */
final class TocBlock extends ContainerKind<TocBlock.Model> {
    /** @param list the links, as nested HTML lists */
    record Model(ContainerModel container, String list) {}

    TocBlock() {
        super("toc", "depth");
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(Container.class, TocMarkerExtension.LevelToc.class, WholePageToc.class);
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return List.of(new TocMarkerExtension(syntax.tocMarker()));
    }

    @Override
    public Model model(BlockContext block) {
        ContainerModel container = ContainerModel.render(block);
        Outline outline = block.page().outline();
        if (block.node() instanceof WholePageToc toc) {
            List<Outline.Entry> listed = outline.entries().stream()
                    .filter(heading -> toc.lists(heading.level()))
                    .map(TocBlock::withLabel)
                    .toList();
            return new Model(container, nestedList(listed, Integer.MAX_VALUE, block));
        }
        List<Outline.Entry> following = outline.after(container(block));
        List<Outline.Entry> headings =
                following.isEmpty() ? outline.entries().stream().skip(1).toList() : following;
        int depth =
                options(block).number("depth", block.page().defaults().blocks().tocDepth());
        if (block.node() instanceof TocMarkerExtension.LevelToc) {
            // The depth counts from the level below the page's title.
            List<Outline.Entry> listed = headings.stream()
                    .filter(heading -> heading.level() - 1 <= depth)
                    .toList();
            return new Model(container, nestedList(listed, Integer.MAX_VALUE, block));
        }
        return new Model(container, nestedList(headings, depth, block));
    }

    /** The heading under the text of its attribute {@code data-toc-label}, if it has one. */
    private static Outline.Entry withLabel(Outline.Entry heading) {
        String label = heading.attributes().get("data-toc-label");
        if (label == null) {
            return heading;
        }
        String text = Jsoup.parseBodyFragment(label).text();
        return new Outline.Entry(heading.level(), heading.id(), text, Html.escape(text), heading.attributes());
    }

    private static String nestedList(List<Outline.Entry> headings, int depth, BlockContext block) {
        StringBuilder html = new StringBuilder();
        Deque<Integer> ancestorLevels = new ArrayDeque<>();
        int openLists = 0;
        for (Outline.Entry heading : headings) {
            while (!ancestorLevels.isEmpty() && ancestorLevels.peek() >= heading.level()) {
                ancestorLevels.pop();
            }
            ancestorLevels.push(heading.level());
            if (ancestorLevels.size() <= depth && !heading.text().isEmpty()) {
                html.append(
                        ancestorLevels.size() > openLists
                                ? "<ul><li>".repeat(ancestorLevels.size() - openLists)
                                : "</li></ul>".repeat(openLists - ancestorLevels.size()) + "</li><li>");
                openLists = ancestorLevels.size();
                html.append("<a href=\"" + HeadingBlock.href(heading, block) + "\">" + heading.html() + "</a>");
            }
        }
        return html + "</li></ul>".repeat(openLists);
    }
}
