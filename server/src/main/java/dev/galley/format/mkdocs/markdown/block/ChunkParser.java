package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into chunks, and gives each to the first rule that takes it. Any other chunk is text. A line of the text
 * that holds only the placeholder of a stashed block, such as a code fence, becomes that block.
 */
public final class ChunkParser {
    /** The number of spaces by which a block is nested in another. */
    public static final int INDENT = 4;

    /** Where the lines stand. A mode also holds in nested blocks, until one of them sets another. */
    public enum Mode {
        PLAIN,
        /** In an item of a tight list, where text is not put in a paragraph. */
        TIGHT,
        /** In the first lines of an item that follows an empty line, where the further lines keep their indentation. */
        LOOSE,
        /** In lines that have lost the indentation of their list item, so that any further indentation means code. */
        OUTDENTED
    }

    private final ParseState state;
    private final List<BlockRule> rules;
    private Mode mode = Mode.PLAIN;

    public ChunkParser(ParseState state, List<BlockRule> rules) {
        this.state = state;
        this.rules = rules;
    }

    public ParseState state() {
        return state;
    }

    Mode mode() {
        return mode;
    }

    /**
     * The index of the first line of {@code chunk} that starts with a match of {@code pattern}, or -1. Repeated
     * searches for one pattern object in a chunk and its sublists together cost linear time.
     */
    public static int find(List<Line> chunk, Pattern pattern) {
        return Chunk.of(chunk).find(pattern);
    }

    /** Gives {@code node} the line and the stripped text of {@code line}, and returns the node. */
    public static <N extends Node> N withText(N node, Line line) {
        node.appendChild(new RawText(List.of(line.withText(line.text().strip()))));
        return line.place(node);
    }

    /** The lines of {@code chunk} from {@code index} on. */
    public static List<Line> from(List<Line> chunk, int index) {
        return chunk.subList(index, chunk.size());
    }

    /** The lines at the start of {@code chunk} that are indented by at least {@code width}, less that indentation. */
    public static List<Line> leadingIndented(List<Line> chunk, int width) {
        return chunk.stream()
                .takeWhile(line -> line.isIndented(width))
                .map(line -> line.outdent(width))
                .toList();
    }

    /**
     * If a line of the first chunk starts with {@code pattern}, removes the chunk, adds the blocks before that line to
     * {@code parent}, and returns the lines from that line on. Otherwise returns no lines.
     */
    public List<Line> takeFrom(Pattern pattern, Node parent, Deque<List<Line>> chunks) {
        int index = find(chunks.getFirst(), pattern);
        if (index < 0) {
            return List.of();
        }
        List<Line> chunk = chunks.removeFirst();
        parse(parent, chunk.subList(0, index));
        return from(chunk, index);
    }

    public void parse(Node parent, List<Line> lines, Mode inner) {
        Mode outer = mode;
        mode = inner;
        parse(parent, lines);
        mode = outer;
    }

    /** Adds the blocks of {@code lines} to {@code parent}. Below the limit of nesting, all lines are text. */
    public void parse(Node parent, List<Line> lines) {
        boolean tooDeep = depth(parent) >= MarkdownParser.MAX_NESTING - 1;
        Deque<List<Line>> chunks = Chunk.split(lines);
        while (!chunks.isEmpty()) {
            if (chunks.getFirst().isEmpty() || tooDeep || !applyRule(parent, chunks)) {
                addText(parent, chunks.removeFirst());
            }
        }
    }

    /** The stashed block whose placeholder is all that {@code line} holds, or null. */
    public @Nullable Block stashedBlock(Line line) {
        if (line.text().indexOf(Stash.START) < 0) {
            return null;
        }
        Matcher placeholder = Stash.PLACEHOLDER.matcher(line.text().strip());
        return placeholder.matches() && state.stash().get(Integer.parseInt(placeholder.group(1))) instanceof Block block
                ? block
                : null;
    }

    private boolean applyRule(Node parent, Deque<List<Line>> chunks) {
        for (BlockRule rule : rules) {
            if (rule.read(parent, chunks, this)) {
                return true;
            }
        }
        return false;
    }

    private void addText(Node parent, List<Line> chunk) {
        List<Line> text = new ArrayList<>();
        for (Line line : chunk) {
            Block block = stashedBlock(line);
            if (block != null) {
                addParagraph(parent, text);
                text = new ArrayList<>();
                parent.appendChild(block);
            } else if (!text.isEmpty()) {
                text.add(line);
            } else if (!line.text().isBlank()) {
                text.add(line.withText(line.text().stripLeading()));
            }
        }
        addParagraph(parent, text);
    }

    private void addParagraph(Node parent, List<Line> text) {
        if (!text.isEmpty()) {
            Node paragraph = text.get(0).place(mode == Mode.TIGHT ? HtmlElementNode.bare() : new Paragraph());
            paragraph.appendChild(new RawText(text));
            parent.appendChild(paragraph);
        }
    }

    private static int depth(Node node) {
        int depth = 0;
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            depth++;
        }
        return depth;
    }
}
