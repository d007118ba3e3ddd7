package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Splits lines into chunks, and gives each to the first rule that takes it. Any other chunk is a paragraph. */
public final class ChunkParser {
    private final ParseState state;
    private final List<BlockRule> rules;

    public ChunkParser(ParseState state, List<BlockRule> rules) {
        this.state = state;
        this.rules = rules;
    }

    public ParseState state() {
        return state;
    }

    /** Adds the blocks of {@code lines} to {@code parent}. */
    public void parse(Node parent, List<Line> lines) {
        Deque<List<Line>> chunks = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (Line line : lines) {
            if (line.text().isEmpty()) {
                chunks.add(new ArrayList<>());
            } else {
                chunks.getLast().add(line);
            }
        }
        chunks.removeIf(List::isEmpty);
        while (!chunks.isEmpty()) {
            if (rules.stream().noneMatch(rule -> rule.read(parent, chunks, this))) {
                List<Line> chunk = chunks.removeFirst();
                Paragraph paragraph = chunk.get(0).place(new Paragraph());
                paragraph.appendChild(new RawText(chunk));
                parent.appendChild(paragraph);
            }
        }
    }
}
