package dev.galley.markdown.include;

import org.jspecify.annotations.Nullable;

/**
 * Follows a text line by line, to find the prefix that keeps included lines in the quotes and list items around their
 * directive. Indentation that belongs to no such block is not repeated, because mdBook inserts the lines as they are.
 */
final class InsertionPrefixes {
    private final FenceTracker fences = new FenceTracker();
    private String line = "";
    private boolean inFence;

    /** The line that started with an HTML tag, if no blank line has come since. */
    private @Nullable String htmlStart;

    void advance(String nextLine) {
        line = nextLine;
        inFence = fences.isCode(line);
        if (inFence || line.isBlank()) {
            htmlStart = null;
        } else if (htmlStart == null && line.stripLeading().startsWith("<")) {
            htmlStart = line;
        }
    }

    boolean inFence() {
        return inFence;
    }

    /** The prefix for the lines that a directive on the current line includes, apart from the first. */
    String prefix() {
        String own = ContinuationPrefix.of(line);
        if (inFence) {
            // A directive that is indented less than its fence includes a file that has the indentation itself.
            return shorter(fences.prefix(), own);
        }
        boolean onlyIndented = line.substring(0, ContinuationPrefix.end(line)).isBlank();
        return htmlStart != null && onlyIndented ? shorter(indentation(htmlStart), own) : own;
    }

    /** Looks no further than the length of the current line, so that a long line is not read again and again. */
    private String indentation(String other) {
        return ContinuationPrefix.of(other.substring(0, Math.min(other.length(), line.length())));
    }

    private static String shorter(String one, String other) {
        return one.length() <= other.length() || other.startsWith("\t") ? one : other;
    }
}
