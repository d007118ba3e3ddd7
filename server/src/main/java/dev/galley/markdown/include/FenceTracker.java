package dev.galley.markdown.include;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tracks a text's code fences line by line, for code that reads Markdown before it is parsed. */
public final class FenceTracker {
    private static final int MIN_FENCE_LENGTH = 3;

    /**
     * A fence with a longer prefix is ignored, because each later line is compared with the prefix. The limit is beyond
     * the depth to which the parser nests blocks.
     */
    private static final int MAX_PREFIX_LENGTH = 1000;

    private @Nullable Fence open;

    /** @param prefix the continuation prefix of the block quotes and list items that the fence is in */
    private record Fence(String prefix, char mark, int length) {}

    /** Takes the next line, and says whether it is a fence or the code between two. */
    public boolean isCode(String line) {
        Fence fence = open;
        if (fence != null && quoteDepth(ContinuationPrefix.of(line)) >= quoteDepth(fence.prefix())) {
            open = closes(fence, line) ? null : fence;
            return true;
        }
        open = opening(line);
        return open != null;
    }

    /** The prefix that keeps a following line inside the open fence. */
    String prefix() {
        return open == null ? "" : open.prefix();
    }

    /** Whether the lines before and after the line at {@code index} look like fences. */
    static boolean isBetweenFences(List<String> lines, int index) {
        return index > 0
                && opening(lines.get(index - 1)) != null
                && (index + 1 == lines.size() || opening(lines.get(index + 1)) != null);
    }

    private static @Nullable Fence opening(String line) {
        if (line.indexOf('`') < 0 && line.indexOf('~') < 0) {
            return null;
        }
        int start = ContinuationPrefix.end(line);
        char mark = line.startsWith("~", start) ? '~' : '`';
        int length = runLength(line, start, mark);
        boolean codeSpan = mark == '`' && line.indexOf('`', start + length) >= 0;
        return length < MIN_FENCE_LENGTH || codeSpan || start > MAX_PREFIX_LENGTH
                ? null
                : new Fence(ContinuationPrefix.of(line), mark, length);
    }

    private static boolean closes(Fence fence, String line) {
        int start = 0;
        while (start < line.length() && " \t>".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        int length = runLength(line, start, fence.mark());
        return length >= fence.length()
                && start <= fence.prefix().length() + MIN_FENCE_LENGTH
                && quoteDepth(line.substring(0, start)) == quoteDepth(fence.prefix())
                && line.substring(start + length).isBlank();
    }

    /** The number of consecutive {@code mark} characters from {@code start} on. */
    static int runLength(String line, int start, char mark) {
        int end = start;
        while (end < line.length() && line.charAt(end) == mark) {
            end++;
        }
        return end - start;
    }

    private static long quoteDepth(String prefix) {
        return prefix.chars().filter(c -> c == '>').count();
    }
}
