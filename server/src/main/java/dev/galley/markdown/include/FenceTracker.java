package dev.galley.markdown.include;

import org.jspecify.annotations.Nullable;

/** Follows a text's code fences line by line, for the readers that come before the Markdown parser. */
public final class FenceTracker {
    private static final int SHORTEST = 3;

    /** Deeper than the parser nests. Each later line is compared with the margin, so it must be short. */
    private static final int WIDEST_MARGIN = 1000;

    private @Nullable Fence open;

    /** @param margin that of the quotes and list items that the fence is in */
    private record Fence(String margin, char mark, int length) {}

    /** Takes the next line, and says whether it is a fence or the code between two. */
    public boolean isCode(String line) {
        Fence fence = open;
        if (fence != null && quotes(ContinuationPrefix.of(line)) >= quotes(fence.margin())) {
            open = closes(fence, line) ? null : fence;
            return true;
        }
        open = opening(line);
        return open != null;
    }

    /** What keeps a further line inside the open fence. */
    String margin() {
        return open == null ? "" : open.margin();
    }

    private static @Nullable Fence opening(String line) {
        int start = ContinuationPrefix.end(line);
        char mark = line.startsWith("~", start) ? '~' : '`';
        int length = run(line, start, mark);
        boolean codeSpan = mark == '`' && line.indexOf('`', start + length) >= 0;
        return length < SHORTEST || codeSpan || start > WIDEST_MARGIN
                ? null
                : new Fence(ContinuationPrefix.of(line), mark, length);
    }

    private static boolean closes(Fence fence, String line) {
        int start = 0;
        while (start < line.length() && " \t>".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        int length = run(line, start, fence.mark());
        return length >= fence.length()
                && start <= fence.margin().length() + SHORTEST
                && quotes(line.substring(0, start)) == quotes(fence.margin())
                && line.substring(start + length).isBlank();
    }

    /** How many of {@code mark} there are from {@code start} on. */
    static int run(String line, int start, char mark) {
        int end = start;
        while (end < line.length() && line.charAt(end) == mark) {
            end++;
        }
        return end - start;
    }

    private static long quotes(String margin) {
        return margin.chars().filter(c -> c == '>').count();
    }
}
