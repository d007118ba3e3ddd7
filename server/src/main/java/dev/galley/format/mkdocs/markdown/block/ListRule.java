package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BulletList;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/** Reads a chunk that starts with a list item. A list cannot start on a later line of a chunk. */
public final class ListRule implements BlockRule {
    private static final String TRULY_SANE = "mdx_truly_sane_lists";
    private static final Pattern ITEM = Pattern.compile("(?<indent> *+)(?:(?<number>\\p{Nd}++)\\.|[*+-]) ++");

    private final int indent;

    /** Whether numbers and bullets make separate lists. */
    private final boolean sane;

    /** Whether a list starts at its first number, and not at 1. */
    private final boolean keepsStart;

    public ListRule(Extensions extensions) {
        indent = indent(extensions);
        sane = extensions.has("sane_lists") || extensions.has(TRULY_SANE);
        keepsStart = sane && !extensions.has(TRULY_SANE);
    }

    /** The number of spaces by which a block is nested in a list item. */
    public static int indent(Extensions extensions) {
        return extensions.has(TRULY_SANE)
                ? Math.max(1, Math.min(extensions.number(TRULY_SANE, "nested_indent", 2), 8))
                : ChunkParser.INDENT;
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        Line first = chunks.getFirst().get(0);
        Matcher marker = ITEM.matcher(first.text());
        if (!marker.lookingAt() || marker.end("indent") >= indent) {
            return false;
        }
        String number = marker.group("number");
        List<List<Line>> items = items(chunks.removeFirst(), number != null);
        Node list = parent;
        ChunkParser.Mode mode = ChunkParser.Mode.TIGHT;
        if (parent.getLastChild() instanceof ListBlock open
                && (!sane || open instanceof OrderedList == (number != null))) {
            list = open;
            mode = ChunkParser.Mode.LOOSE;
            loosen(open.getLastChild().getFirstChild());
            loosen(open.getLastChild().getLastChild());
        } else if (!(parent instanceof ListBlock)) {
            list = first.place(number == null ? new BulletList() : orderedList(number));
            parent.appendChild(list);
        }
        for (List<Line> item : items) {
            if (!item.get(0).isIndented(indent)) {
                list.appendChild(item.get(0).place(new ListItem()));
            }
            parser.parse(list.getLastChild(), item, mode);
            mode = ChunkParser.Mode.TIGHT;
        }
        return true;
    }

    /** Makes a paragraph of {@code text} if it is the bare text of a tight item. */
    public static void loosen(@Nullable Node text) {
        if (text instanceof HtmlElementNode element && element.isBare()) {
            Paragraph paragraph = new Paragraph();
            paragraph.setSourceSpans(text.getSourceSpans());
            Nodes.moveChildren(text, paragraph);
            text.insertBefore(paragraph);
            text.unlink();
        }
    }

    private OrderedList orderedList(String number) {
        OrderedList list = new OrderedList();
        list.setMarkerStartNumber(keepsStart && number.length() < 10 ? Integer.parseInt(number) : 1);
        return list;
    }

    /** The lines of each item without its marker. The list that is nested in an item follows it, still indented. */
    private List<List<Line>> items(List<Line> chunk, boolean ordered) {
        List<List<Line>> items = new ArrayList<>();
        List<Line> item = new ArrayList<>();
        for (Line line : chunk) {
            Matcher marker = ITEM.matcher(line.text());
            int level = marker.lookingAt() ? marker.end("indent") / indent : -1;
            boolean sibling = level == 0 && (!sane || ordered == (marker.group("number") != null));
            if (sibling || (level == 1 && !item.get(0).isIndented(indent))) {
                item = new ArrayList<>();
                items.add(item);
            }
            item.add(sibling ? line.withText(line.text().substring(marker.end())) : line);
        }
        return items;
    }
}
