package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of lines between empty lines. A chunk and its sublists remember how far each pattern has been searched for, so
 * that taking a chunk apart line by line, as a run of link definitions is, costs linear time.
 */
final class Chunk extends AbstractList<Line> implements RandomAccess {
    private final List<Line> lines;
    private final int start;
    private final int end;
    private final Map<Pattern, Searched> searched;

    /** A range of {@link #lines} in which no line matches, and whether the line after the range is known to match. */
    private record Searched(int start, int end, boolean found) {}

    private Chunk(List<Line> lines, int start, int end, Map<Pattern, Searched> searched) {
        this.lines = lines;
        this.start = start;
        this.end = end;
        this.searched = searched;
    }

    static Deque<List<Line>> split(List<Line> lines) {
        Deque<List<Line>> chunks = new ArrayDeque<>();
        Chunk whole = of(lines);
        int first = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).text().isEmpty()) {
                chunks.add(whole.subList(first, i));
                first = i + 1;
            }
        }
        return chunks;
    }

    static Chunk of(List<Line> lines) {
        return lines instanceof Chunk chunk ? chunk : new Chunk(lines, 0, lines.size(), new HashMap<>());
    }

    int find(Pattern pattern) {
        Searched known = searched.get(pattern);
        if (known == null || start < known.start() || start > known.end()) {
            known = new Searched(start, start, false);
        }
        int at = known.end();
        if (!known.found()) {
            Matcher matcher = pattern.matcher("");
            while (at < end && !matcher.reset(lines.get(at).text()).lookingAt()) {
                at++;
            }
            searched.put(pattern, new Searched(known.start(), at, at < end));
        }
        return at < end ? at - start : -1;
    }

    int emptyLinesBefore() {
        int at = start;
        while (at > 0 && lines.get(at - 1).text().isEmpty()) {
            at--;
        }
        return start - at;
    }

    @Override
    public Line get(int index) {
        return lines.get(start + Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return end - start;
    }

    @Override
    public Chunk subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return new Chunk(lines, start + from, start + to, searched);
    }
}
