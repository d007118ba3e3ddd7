package dev.galley.format.mdbook;

import dev.galley.markdown.include.FenceTracker;

/**
 * Iterates over the lines of {@code SUMMARY.md} without splitting the whole text. Comments and fenced code are returned
 * as blank lines, so that line numbers stay right.
 */
final class SummaryLines {
    private static final String COMMENT_START = "<!--";
    private static final String COMMENT_END = "-->";

    private final String text;
    private final int lastCommentEnd;
    private final FenceTracker fences = new FenceTracker();
    private boolean inComment;

    private String next = "";
    private int nextStart;
    private int nextEnd = -1;
    private int lineNumber;

    /** {@code text} has {@code \n} for its line endings. */
    SummaryLines(String text) {
        this.text = text;
        this.lastCommentEnd = text.lastIndexOf(COMMENT_END);
        advance();
    }

    boolean hasNext() {
        return nextStart < text.length();
    }

    /** The line that {@link #next} would give; blank after the last. */
    String peek() {
        return next;
    }

    String next() {
        String line = next;
        lineNumber++;
        advance();
        return line;
    }

    /** The number of the line that {@link #next} returned last, counted from 1. */
    int lineNumber() {
        return lineNumber;
    }

    private void advance() {
        nextStart = Math.min(nextEnd + 1, text.length());
        int newline = text.indexOf('\n', nextStart);
        nextEnd = newline < 0 ? text.length() : newline;
        String line = withPlainIndent(text.substring(nextStart, nextEnd));
        next = !inComment && fences.isCode(line) ? "" : withoutComments(line);
    }

    /** Text that is pasted from a web page has no-break spaces where its indentation was. */
    private static String withPlainIndent(String line) {
        int end = 0;
        while (end < line.length() && "\u00a0 \t-+*#".indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return line.indexOf('\u00a0') < 0 ? line : line.substring(0, end).replace('\u00a0', ' ') + line.substring(end);
    }

    /** Removes HTML comments. The start of a comment is plain text if it is in a code span or is never closed. */
    private String withoutComments(String line) {
        if (!inComment && !line.contains(COMMENT_START)) {
            return line;
        }
        StringBuilder out = new StringBuilder();
        int lastClosableStart = lastCommentEnd - nextStart - 2;
        int at = 0;
        while (at < line.length()) {
            if (inComment) {
                int close = line.indexOf(COMMENT_END, at);
                inComment = close < 0;
                at = inComment ? line.length() : close + COMMENT_END.length();
            } else if (at <= lastClosableStart && line.startsWith(COMMENT_START, at)) {
                inComment = true;
                at += 2;
            } else {
                int end = Math.max(at, line.charAt(at) == '`' ? line.indexOf('`', at + 1) : at) + 1;
                out.append(line, at, end);
                at = end;
            }
        }
        return out.toString();
    }
}
