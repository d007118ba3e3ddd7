package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Node;

/** Reads a heading that is the first line of a chunk, and is underlined with {@code =} or {@code -}. */
public final class UnderlinedHeadingRule implements BlockRule {
    private static final Pattern UNDERLINE = Pattern.compile("[=-]++ *+");

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> chunk = chunks.getFirst();
        if (chunk.size() < 2 || !UNDERLINE.matcher(chunk.get(1).text()).matches()) {
            return false;
        }
        parent.appendChild(HashHeadingRule.heading(chunk.get(1).text().startsWith("=") ? 1 : 2, chunk.get(0)));
        chunks.addFirst(ChunkParser.from(chunks.removeFirst(), 2));
        return true;
    }
}
