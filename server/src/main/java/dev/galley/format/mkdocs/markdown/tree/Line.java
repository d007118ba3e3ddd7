package dev.galley.format.mkdocs.markdown.tree;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * A line of a page, or what is left of it once a list or a quote has taken its marks off.
 *
 * @param index the zero-based number of the line in the page
 */
public record Line(String text, int index) {
    private static final int TAB_WIDTH = 4;

    /** The lines of a page, with spaces for tabs and without the marks of the stash. A line of spaces is empty. */
    public static List<Line> split(String page) {
        List<Line> lines = new ArrayList<>();
        page.lines().forEach(text -> lines.add(new Line(normalize(text), lines.size())));
        return lines;
    }

    private static String normalize(String text) {
        StringBuilder result = new StringBuilder(text.length());
        boolean blank = true;
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                result.append(" ".repeat(TAB_WIDTH - column % TAB_WIDTH));
                column = 0;
            } else if (c != Stash.START && c != Stash.END) {
                result.append(c);
                column += Character.isLowSurrogate(c) ? 0 : 1;
                blank &= c == ' ';
            }
        }
        return blank ? "" : result.toString();
    }

    /** Whether the line starts with at least {@code width} spaces. */
    public boolean isIndented(int width) {
        int spaces = 0;
        while (spaces < width && text.startsWith(" ", spaces)) {
            spaces++;
        }
        return spaces == width;
    }

    /** This line without its first {@code width} spaces, or unchanged if it starts with fewer. */
    public Line outdent(int width) {
        return isIndented(width) ? withText(text.substring(width)) : this;
    }

    public Line withText(String newText) {
        return new Line(newText, index);
    }

    /** Records that {@code node} starts on this line, and returns the node. */
    public <N extends Node> N place(N node) {
        node.setSourceSpans(List.of(SourceSpan.of(index, 0, 0, 0)));
        return node;
    }
}
