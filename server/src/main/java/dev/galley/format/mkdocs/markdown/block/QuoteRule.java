package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;

/** Reads a quote, which runs from its first {@code >} to the end of the chunk, and continues a quote before it. */
public final class QuoteRule implements BlockRule {
    private static final Pattern MARK = Pattern.compile(" {0,3}+> ?");

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> lines = parser.takeFrom(MARK, parent, chunks);
        if (lines.isEmpty()) {
            return false;
        }
        if (!(parent.getLastChild() instanceof BlockQuote)) {
            parent.appendChild(lines.get(0).place(new BlockQuote()));
        }
        parser.parse(
                parent.getLastChild(), lines.stream().map(QuoteRule::unmarked).toList(), ChunkParser.Mode.PLAIN);
        return true;
    }

    private static Line unmarked(Line line) {
        if (line.text().strip().equals(">")) {
            return line.withText("");
        }
        Matcher mark = MARK.matcher(line.text());
        return mark.lookingAt() ? line.withText(line.text().substring(mark.end())) : line;
    }
}
