package dev.galley.format.mkdocs.markdown.container;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.block.ListRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;

/**
 * Reads the blocks of {@code pymdownx.blocks}, which start with {@code /// name} and end at a line of as many slashes.
 * While such a block is open, it takes every chunk of its parent.
 */
public final class SlashBlockRule implements BlockRule {
    private final ParseState state;
    private final SlashBlockKinds kinds;
    private final Map<Node, OpenBlock> openByParent = new HashMap<>();

    /** A line that opens no block stays in its chunk, and is not examined again. */
    private final Set<Integer> seenLines = new HashSet<>();

    private record OpenBlock(SlashOpening opening, Node content) {}

    public SlashBlockRule(ParseState state) {
        this.state = state;
        this.kinds = new SlashBlockKinds(state);
    }

    public static boolean isEnabled(Extensions extensions) {
        return extensions.byName().keySet().stream().anyMatch(name -> name.startsWith(SlashBlockKinds.PREFIX));
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        OpenBlock block = openByParent.get(parent);
        if (block == null) {
            return open(parent, chunks, parser);
        }
        List<Line> chunk = chunks.removeFirst();
        int end = closingIndex(chunk, block.opening().slashes());
        if (end < chunk.size()) {
            openByParent.remove(parent);
            chunks.addFirst(ChunkParser.from(chunk, end + 1));
        }
        parser.parse(block.content(), chunk.subList(0, end), SlashBlockKinds.mode(block.opening(), block.content()));
        return true;
    }

    private boolean open(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        int at = ChunkParser.find(chunks.getFirst(), SlashOpening.FIRST_LINE);
        if (at < 0 || !seenLines.add(chunks.getFirst().get(at).index())) {
            return false;
        }
        List<Line> lines = ChunkParser.from(chunks.getFirst(), at);
        Matcher firstLine = SlashOpening.FIRST_LINE.matcher(lines.get(0).text());
        firstLine.lookingAt(); // The parser has found this match, but has not kept its groups.
        SlashBlockKinds.Kind kind = kinds.named(firstLine.group("name").toLowerCase(Locale.ROOT));
        SlashOpening opening = kind == null ? null : SlashOpening.read(lines, firstLine);
        if (kind == null || opening == null) {
            String hint = kind == null
                    ? "no extension in markdown_extensions has a block of this name"
                    : "the indented lines below it are not its options; put an empty line before the content";
            state.report(
                    lines.get(0),
                    place -> place.note("/// " + firstLine.group("name") + " is shown as text")
                            .withHint(hint));
            return false;
        }
        parser.parse(parent, chunks.removeFirst().subList(0, at));
        if (parent instanceof ListItem || HtmlElementNode.is(parent, "dd")) {
            ListRule.loosen(parent.getFirstChild());
        }
        openByParent.put(parent, new OpenBlock(opening, kind.open(parent, opening)));
        if (opening.isRaw()) {
            state.report(
                    opening.line(),
                    place -> place.note("the content of this block is read as Markdown")
                            .withHint("write the element as HTML"));
        }
        chunks.addFirst(ChunkParser.from(lines, opening.length()));
        return true;
    }

    /** The index of the line that closes the block, or the size of {@code chunk}. */
    private static int closingIndex(List<Line> chunk, String slashes) {
        return (int) chunk.stream()
                .takeWhile(line -> line.isIndented(ChunkParser.INDENT)
                        || !line.text().strip().equals(slashes))
                .count();
    }

    @Override
    public void finish() {
        kinds.finish();
    }
}
