package dev.galley.markdown.text;

import java.util.AbstractList;
import java.util.Arrays;

/** A text's lines, cut out on demand, so that millions of short lines cost four bytes each. */
public final class LineIndex extends AbstractList<String> {
    private final String text;
    private final int[] ends;

    public LineIndex(String text) {
        this.text = text;
        int count = text.isEmpty() || text.endsWith("\n") ? 0 : 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        ends = new int[count];
        for (int i = 0; i < count; i++) {
            int end = text.indexOf('\n', start(i));
            ends[i] = end < 0 ? text.length() : end;
        }
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1] + 1;
    }

    @Override
    public String get(int index) {
        return text.substring(start(index), ends[index]);
    }

    /** The lines from {@code from} to before {@code to}. No newline follows the last. */
    public String text(int from, int to) {
        return from < to ? text.substring(start(from), ends[to - 1]) : "";
    }

    /** The zero-based line that holds the character at {@code offset}. */
    public int lineAt(int offset) {
        int found = Arrays.binarySearch(ends, offset);
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public int size() {
        return ends.length;
    }
}
