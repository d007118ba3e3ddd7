package dev.galley.markdown.math;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.commonmark.node.SourceSpan;

/** Converts between the positions and the zero-based lines of a text. */
final class LineStarts {
    private final int[] starts;
    private final int length;

    LineStarts(String text) {
        IntStream.Builder found = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            found.add(at + 1);
        }
        this.starts = found.build().toArray();
        this.length = text.length();
    }

    /** The index of the last element of {@code ascending} that is at most {@code value}, or -1. */
    static int floor(int[] ascending, int value) {
        int found = Arrays.binarySearch(ascending, value);
        return found >= 0 ? found : -found - 2;
    }

    int count() {
        return starts.length;
    }

    int lineOf(int position) {
        return floor(starts, position);
    }

    int start(int line) {
        return starts[line];
    }

    /** The position of the line's line break, or the end of the text. */
    int end(int line) {
        return line + 1 < starts.length ? starts[line + 1] - 1 : length;
    }

    SourceSpan span(int start, int end) {
        int line = lineOf(start);
        return SourceSpan.of(line, start - starts[line], start, Math.max(0, end - start));
    }
}
