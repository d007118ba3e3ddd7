package dev.galley.markdown.include;

import dev.galley.markdown.text.LineIndex;
import dev.galley.source.FileQuery;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's lines, and the positions of its {@code ANCHOR} marks. A file is indexed once, however many parts of it a
 * book includes. Two indexes are equal if their texts are.
 */
final class AnchorIndex {
    static final FileQuery<AnchorIndex> QUERY = FileQuery.ofText("anchors", AnchorIndex::new);

    private static final Pattern START = Pattern.compile("(?U)ANCHOR:\\s*+([\\w-]++)");
    private static final Pattern END = Pattern.compile("(?U)ANCHOR_END:\\s*+([\\w-]++)");

    private final String text;
    private final List<String> lines;
    private final BitSet markLines = new BitSet();
    private final Map<String, List<LineRange>> sections = new LinkedHashMap<>();

    private AnchorIndex(String text) {
        this.text = text;
        this.lines = new LineIndex(text);
        if (text.contains("ANCHOR")) {
            for (int i = 0; i < lines.size(); i++) {
                readMarks(i);
            }
        }
    }

    /** A line may close one anchor and open another. Opening an anchor that is already open changes nothing. */
    private void readMarks(int line) {
        Matcher start = START.matcher(lines.get(line));
        Matcher end = END.matcher(lines.get(line));
        boolean hasStart = start.find();
        boolean hasEnd = end.find();
        markLines.set(line, hasStart || hasEnd);
        boolean opens = hasStart && !isOpen(start.group(1));
        if (hasEnd && isOpen(end.group(1))) {
            List<LineRange> known = sections(end.group(1));
            known.add(new LineRange(known.remove(known.size() - 1).from(), line));
        }
        if (opens) {
            sections.computeIfAbsent(start.group(1), name -> new ArrayList<>())
                    .add(new LineRange(line + 1, LineRange.OPEN_END));
        }
    }

    private boolean isOpen(String anchor) {
        List<LineRange> known = sections(anchor);
        return !known.isEmpty() && known.get(known.size() - 1).to() == LineRange.OPEN_END;
    }

    List<String> lines() {
        return lines;
    }

    boolean isMark(int line) {
        return markLines.get(line);
    }

    Set<String> names() {
        return sections.keySet();
    }

    /** The lines between each pair of the anchor's marks, in order. */
    List<LineRange> sections(String anchor) {
        return sections.getOrDefault(anchor, List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnchorIndex index && text.equals(index.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
