package dev.galley.format.mkdocs.markdown.toc;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.HtmlElementNode;
import dev.galley.markdown.extension.WholePageToc;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** Applies the options of {@code toc} that change a page: its marker, {@code [TOC]}, and the level of its headings. */
public final class TocMarkers {
    private static final int MAX_LEVEL = 6;
    private static final Pattern LEVELS = Pattern.compile("(?:(\\d) *+- *+)?(\\d)");

    private TocMarkers() {}

    public static void apply(ParseState state) {
        Extensions extensions = state.extensions();
        int shift = Math.max(0, "123456".indexOf(extensions.text("toc", "baselevel", "1")));
        for (Heading heading : Nodes.blocks(state.document(), Heading.class)) {
            heading.setLevel(Math.min(MAX_LEVEL, heading.getLevel() + shift));
        }
        String marker = extensions.text("toc", "marker", "[TOC]");
        for (Paragraph paragraph : Nodes.blocks(state.document(), Paragraph.class)) {
            if (paragraph.getFirstChild() instanceof Text text
                    && text.getNext() == null
                    && !marker.isEmpty()
                    && text.getLiteral().strip().equals(marker)) {
                contents(extensions).replace(paragraph);
            }
        }
    }

    private static Container contents(Extensions extensions) {
        Matcher levels = LEVELS.matcher(extensions.text("toc", "toc_depth", ""));
        Container contents = levels.matches()
                ? new WholePageToc(
                        Integer.parseInt(Objects.requireNonNullElse(levels.group(1), "1")),
                        Integer.parseInt(levels.group(2)))
                : new WholePageToc(1, MAX_LEVEL);
        String title = extensions.text("toc", "title", "");
        if (!title.isEmpty()) {
            Node caption = new HtmlElementNode("p").with("class", "toctitle");
            caption.appendChild(new Text(title));
            contents.appendChild(caption);
        }
        return contents;
    }
}
