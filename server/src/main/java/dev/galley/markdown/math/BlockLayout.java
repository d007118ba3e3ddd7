package dev.galley.markdown.math;

import dev.galley.markdown.ast.Nodes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Which block each position of a text is in when formulas are read as Markdown. The layout is a guide and not the final
 * structure, because a line of a formula may look like the start of a block.
 */
final class BlockLayout {
    private static final Pattern PREFIX = Pattern.compile("(?:[ \\t>]|(?:[-+*]|\\d{1,9}[.)])(?=[ \\t]))*+");
    private static final Pattern BLANK = Pattern.compile("[ \\t>]*+");

    private final String text;
    private final LineStarts lines;

    /** For each line, the innermost block or table row. */
    private final @Nullable Node[] blocks;

    /** For each line, the position where the line's block ends. */
    private final int[] blockEnds;

    /** For each line, the end of the next blank line, or of the text. */
    private final int[] passageEnds;

    /** @param document the blocks of {@code text} */
    BlockLayout(String text, Node document) {
        this.text = text;
        this.lines = new LineStarts(text);
        this.blocks = new Node[lines.count()];
        this.blockEnds = new int[lines.count()];
        this.passageEnds = new int[lines.count()];
        for (Node node = document.getFirstChild(); node != null; node = Nodes.next(node, document)) {
            List<SourceSpan> spans = node.getSourceSpans();
            if ((node instanceof Block || node instanceof TableRow) && !spans.isEmpty()) {
                int last = Math.min(spans.get(spans.size() - 1).getLineIndex(), blocks.length - 1);
                Arrays.fill(blocks, Math.min(spans.get(0).getLineIndex(), last), last + 1, node);
            }
        }
        Matcher blank = BLANK.matcher(text);
        for (int line = blocks.length - 1; line >= 0; line--) {
            int end = lines.end(line);
            boolean isLast = line == blocks.length - 1;
            boolean isLeaf = blocks[line] != null && !(blocks[line].getFirstChild() instanceof Block);
            blockEnds[line] =
                    !isLast && isLeaf && Objects.equals(blocks[line], blocks[line + 1]) ? blockEnds[line + 1] : end;
            passageEnds[line] = isLast || blank.region(lines.start(line), end).matches() ? end : passageEnds[line + 1];
        }
    }

    /** The innermost block or table row, or null between blocks. */
    @Nullable
    Node block(int position) {
        return blocks[lines.lineOf(position)];
    }

    int blockEnd(int position) {
        return blockEnds[lines.lineOf(position)];
    }

    /** The end of the lines that follow one another without a blank line. */
    int passageEnd(int position) {
        return passageEnds[lines.lineOf(position)];
    }

    int lineStart(int position) {
        return lines.start(lines.lineOf(position));
    }

    int lineEnd(int position) {
        return lines.end(lines.lineOf(position));
    }

    /** Where the line's own text starts, after its indentation, quote marks and list markers. */
    int contentStart(int position) {
        Matcher prefix = PREFIX.matcher(text).region(lineStart(position), text.length());
        return prefix.lookingAt() ? prefix.end() : position;
    }

    boolean isFence(int position) {
        return text.startsWith("```", position) || text.startsWith("~~~", position);
    }

    boolean isOnFirstLineOfBlock(int position) {
        int line = lines.lineOf(position);
        return line == 0 || !Objects.equals(blocks[line], blocks[line - 1]);
    }

    SourceSpan span(int start, int end) {
        return lines.span(start, end);
    }

    int quoteDepth(int position) {
        int depth = 0;
        for (Node node = block(position); node != null; node = node.getParent()) {
            depth += node instanceof BlockQuote ? 1 : 0;
        }
        return depth;
    }
}
