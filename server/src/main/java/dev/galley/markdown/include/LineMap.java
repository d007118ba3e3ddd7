package dev.galley.markdown.include;

import static java.util.Objects.requireNonNull;

import dev.galley.diagnostic.Location;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Maps a line of expanded text back to the file and line that it came from. */
public final class LineMap {
    /** The first line of each run of lines that follow one another in one file. */
    private final NavigableMap<Integer, Location> runs = new TreeMap<>();

    private final BitSet escapes = new BitSet();

    /** A map for text that starts at {@code start} and includes nothing. */
    public LineMap(Location start) {
        runs.put(0, start);
    }

    /** Records the origin of a line. Lines must be put in order, and the last call for a line wins. */
    public void put(int line, Location origin) {
        if (!locate(line).equals(origin)) {
            runs.put(line, origin);
        }
    }

    /** Where the zero-based {@code line} of the expanded text came from. */
    public Location locate(int line) {
        Map.Entry<Integer, Location> run = requireNonNull(runs.floorEntry(line));
        return run.getValue().atLine(run.getValue().line() + line - run.getKey());
    }

    /** Where {@code node} starts. */
    public Location locate(Node node) {
        return locate(node, 0);
    }

    /** The origin of the line that is {@code lineOffset} lines below the start of {@code node}. */
    public Location locate(Node node, int lineOffset) {
        for (Node at = node; at != null; at = at.getParent()) {
            List<SourceSpan> spans = at.getSourceSpans();
            if (!spans.isEmpty()) {
                return locate(spans.get(0).getLineIndex() + lineOffset);
            }
        }
        return locate(lineOffset);
    }

    /** Records that a directive on this line was escaped, and has lost its backslash. */
    public void markEscaped(int line) {
        escapes.set(line);
    }

    public boolean hadEscape(int line) {
        return escapes.get(line);
    }

    public boolean hadEscape(Node node) {
        return node.getSourceSpans().stream().anyMatch(span -> escapes.get(span.getLineIndex()));
    }
}
