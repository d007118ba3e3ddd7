package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/** Reads indented lines as code, which continues the indented code before it. */
public final class IndentedCodeRule implements BlockRule {
    private final Map<Node, StringBuilder> texts = new HashMap<>();

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        if (!chunks.getFirst().get(0).isIndented(ChunkParser.INDENT)) {
            return false;
        }
        List<Line> chunk = chunks.removeFirst();
        StringBuilder text = texts.get(parent.getLastChild());
        if (text == null) {
            text = new StringBuilder();
            parent.appendChild(chunk.get(0).place(new IndentedCodeBlock()));
            texts.put(parent.getLastChild(), text);
        } else {
            text.append("\n".repeat(Math.max(1, Chunk.of(chunk).emptyLinesBefore())));
        }
        List<Line> lines = ChunkParser.leadingIndented(chunk, ChunkParser.INDENT);
        text.append(lines.stream()
                        .map(Line::text)
                        .collect(Collectors.joining("\n"))
                        .stripTrailing())
                .append('\n');
        chunks.addFirst(ChunkParser.from(chunk, lines.size()));
        return true;
    }

    @Override
    public void finish() {
        texts.forEach((code, text) -> ((IndentedCodeBlock) code).setLiteral(text.toString()));
    }
}
