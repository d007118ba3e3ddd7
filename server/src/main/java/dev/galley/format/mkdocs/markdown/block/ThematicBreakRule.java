package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;

/** Reads a horizontal rule on any line of a chunk: three or more equal marks, at most two spaces apart. */
public final class ThematicBreakRule implements BlockRule {
    private static final Pattern BREAK = Pattern.compile(" {0,3}+([-_*])(?: {0,2}+\\1){2,}+ *+\\z");

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> lines = parser.takeFrom(BREAK, parent, chunks);
        if (lines.isEmpty()) {
            return false;
        }
        parent.appendChild(lines.get(0).place(new ThematicBreak()));
        chunks.addFirst(ChunkParser.from(lines, 1));
        return true;
    }
}
