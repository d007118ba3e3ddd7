package dev.galley.book;

import dev.galley.markdown.include.FenceTracker;

/**
 * Goes through the lines of {@code SUMMARY.md}, holding one at a time. Comments and fenced code come as blank lines,
 * so line numbers hold.
 */
final class SummaryLines {
    private static final String OPEN = "<!--";
    private static final String CLOSE = "-->";

    private final String text;
    private final int lastClose;
    private final FenceTracker fences = new FenceTracker();
    private boolean inComment;

    private String next = "";
    private int nextStart;
    private int nextEnd = -1;
    private int number;

    /** {@code text} has {@code \n} for its line endings. */
    SummaryLines(String text) {
        this.text = text;
        this.lastClose = text.lastIndexOf(CLOSE);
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
        number++;
        advance();
        return line;
    }

    /** That of the line last taken, from one. */
    int number() {
        return number;
    }

    private void advance() {
        nextStart = Math.min(nextEnd + 1, text.length());
        int newline = text.indexOf('\n', nextStart);
        nextEnd = newline < 0 ? text.length() : newline;
        String line = withPlainMargin(text.substring(nextStart, nextEnd));
        next = !inComment && fences.isCode(line) ? "" : withoutComments(line);
    }

    /** Text that is pasted from a web page has no-break spaces where its indentation was. */
    private static String withPlainMargin(String line) {
        int end = 0;
        while (end < line.length() && "\u00a0 \t-+*#".indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return line.indexOf('\u00a0') < 0 ? line : line.substring(0, end).replace('\u00a0', ' ') + line.substring(end);
    }

    /** An opening that is in a code span, or that has no end, is text. */
    private String withoutComments(String line) {
        StringBuilder out = new StringBuilder();
        int lastOpening = lastClose - nextStart - 2;
        int at = 0;
        while (at < line.length()) {
            if (inComment) {
                int close = line.indexOf(CLOSE, at);
                inComment = close < 0;
                at = inComment ? line.length() : close + CLOSE.length();
            } else if (at <= lastOpening && line.startsWith(OPEN, at)) {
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
