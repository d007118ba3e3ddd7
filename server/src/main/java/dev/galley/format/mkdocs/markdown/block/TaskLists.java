package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Turns the {@code [ ]} or {@code [x]} that starts a list item into a checkbox, before the item's text is read. */
public final class TaskLists {
    private static final Pattern BOX = Pattern.compile("\\[([ xX])] ++");

    private TaskLists() {}

    public static void apply(ParseState state) {
        if (!state.extensions().has("pymdownx.tasklist")) {
            return;
        }
        for (ListItem item : Nodes.blocks(state.document(), ListItem.class)) {
            Node first = item.getFirstChild();
            if ((first instanceof Paragraph || (first instanceof HtmlElementNode element && element.isBare()))
                    && first.getFirstChild() instanceof RawText text) {
                addCheckbox(text);
            }
        }
    }

    private static void addCheckbox(RawText text) {
        Matcher box = BOX.matcher(text.text());
        if (box.lookingAt()) {
            List<Line> lines = new ArrayList<>(text.lines());
            Line first = lines.get(0);
            lines.set(0, first.withText(first.text().substring(box.end())));
            text.insertBefore(first.place(new TaskListItemMarker(!box.group(1).equals(" "))));
            text.insertBefore(new RawText(lines));
            text.unlink();
        }
    }
}
