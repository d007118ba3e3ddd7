package dev.galley.format.mkdocs.markdown.inline;

import java.util.function.IntPredicate;

/**
 * Tells in constant time where a condition next holds in a text. Searching anew from each opening mark would take
 * quadratic time on a text whose marks are never closed.
 */
public final class NextIndex {
    private final int[] next;

    public NextIndex(String text, IntPredicate holdsAt) {
        next = new int[text.length() + 1];
        next[text.length()] = text.length();
        for (int at = text.length() - 1; at >= 0; at--) {
            next[at] = holdsAt.test(at) ? at : next[at + 1];
        }
    }

    /** The first index from {@code start} on at which the condition holds, or else the length of the text. */
    public int from(int start) {
        return next[Math.min(start, next.length - 1)];
    }
}
