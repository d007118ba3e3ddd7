package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/**
 * Reads a definition, which is a line that starts with a colon. Its terms are the lines before it in the chunk, or else
 * the lines of the paragraph before the chunk.
 *
 * @param indent the number of spaces by which the further lines of a definition are indented
 */
public record DefinitionListRule(int indent) implements BlockRule {
    private static final Pattern MARK = Pattern.compile(" {0,3}+: {1,3}+");

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        int at = ChunkParser.find(chunks.getFirst(), MARK);
        if (at < 0 || (at == 0 && parent.getLastChild() == null)) {
            return false;
        }
        List<Line> chunk = chunks.removeFirst();
        List<Line> terms = chunk.subList(0, at);
        boolean loose = false;
        if (at == 0
                && parent.getLastChild() instanceof Paragraph before
                && before.getLastChild() instanceof RawText text) {
            terms = text.lines();
            loose = true;
            before.unlink();
        }
        if (!HtmlElementNode.is(parent.getLastChild(), "dl")) {
            parent.appendChild((terms.isEmpty() ? chunk : terms).get(0).place(new HtmlElementNode("dl")));
        }
        Node list = parent.getLastChild();
        loose |= terms.isEmpty() && holdsBlocks(list.getLastChild());
        terms.forEach(term -> list.appendChild(ChunkParser.withText(new HtmlElementNode("dt"), term)));

        Line first = chunk.get(at);
        List<Line> rest = ChunkParser.from(chunk, at + 1);
        boolean lazy = !rest.isEmpty()
                && !rest.get(0).isIndented(indent)
                && !rest.get(0).text().stripLeading().startsWith(":");
        List<Line> lines = new ArrayList<>(
                List.of(first.withText(MARK.matcher(first.text()).replaceFirst(""))));
        lines.addAll(lazy ? rest : ChunkParser.leadingIndented(rest, indent));
        list.appendChild(first.place(new HtmlElementNode("dd")));
        parser.parse(list.getLastChild(), lines, loose ? ChunkParser.Mode.PLAIN : ChunkParser.Mode.TIGHT);
        chunks.addFirst(ChunkParser.from(chunk, at + lines.size()));
        return true;
    }

    private static boolean holdsBlocks(@Nullable Node definition) {
        Node last = definition == null ? null : definition.getLastChild();
        return last != null && (last.getPrevious() != null || !HtmlElementNode.is(last, ""));
    }
}
