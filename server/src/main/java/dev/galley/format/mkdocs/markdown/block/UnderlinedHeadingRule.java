package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.markdown.ast.SlugText;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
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
        if (parser.stashedBlock(chunk.get(0)) instanceof FencedCodeBlock code) {
            parent.getLastChild().appendChild(new SlugText(code.getLiteral()));
            parser.state()
                    .report(
                            chunk.get(1),
                            at -> at.note("this line makes a heading of the code block above it")
                                    .withHint("put an empty line between them"));
        }
        chunks.addFirst(ChunkParser.from(chunks.removeFirst(), 2));
        return true;
    }
}
