package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/** Reads {@code # Title} on any line of a chunk. */
public final class HashHeadingRule implements BlockRule {
    /** A line that ends in a backslash which escapes nothing is no heading. */
    private static final String TEXT = "(?:[^\\\\]++|\\\\.)*+\\z";

    private static final Pattern ANY = Pattern.compile("#" + TEXT, Pattern.DOTALL);
    private static final Pattern WITH_SPACE = Pattern.compile("#{1,6} " + TEXT, Pattern.DOTALL);

    private final Pattern opening;

    public HashHeadingRule(boolean needsSpace) {
        opening = needsSpace ? WITH_SPACE : ANY;
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> lines = parser.takeFrom(opening, parent, chunks);
        if (lines.isEmpty()) {
            return false;
        }
        String text = lines.get(0).text();
        int level = 0;
        while (level < 6 && text.startsWith("#", level)) {
            level++;
        }
        // The hashes at the end are dropped, unless they are escaped.
        int end = level;
        for (int i = level; i < text.length(); i++) {
            if (text.charAt(i) != '#') {
                i += text.charAt(i) == '\\' ? 1 : 0;
                end = i + 1;
            }
        }
        parent.appendChild(heading(level, lines.get(0).withText(text.substring(level, end))));
        List<Line> rest = ChunkParser.from(lines, 1);
        if (parser.mode() == ChunkParser.Mode.LOOSE) {
            // The item's text goes on below the heading, and its indentation does not make it code.
            parser.parse(
                    parent,
                    rest.stream().map(line -> line.outdent(ChunkParser.INDENT)).toList(),
                    ChunkParser.Mode.PLAIN);
        } else {
            chunks.addFirst(rest);
        }
        return true;
    }

    static Heading heading(int level, Line text) {
        Heading heading = ChunkParser.withText(new Heading(), text);
        heading.setLevel(level);
        return heading;
    }
}
