package dev.galley.format.mkdocs.markdown.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.commonmark.node.CustomNode;

/** Text whose inline markup has not been read yet. No finished document has such a node. */
public final class RawText extends CustomNode {
    private final String text;
    private final List<Line> lines;

    /** Text within a match of an inline rule, which takes its line from its parent. */
    public RawText(String text) {
        this.text = text;
        this.lines = List.of();
    }

    /** The text of at least one line. */
    public RawText(List<Line> lines) {
        this.text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        this.lines = List.copyOf(lines);
        lines.get(0).place(this);
    }

    public String text() {
        return text;
    }

    /** The lines of the text; empty for text within a match. */
    public List<Line> lines() {
        return lines;
    }
}
