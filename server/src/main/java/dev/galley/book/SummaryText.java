package dev.galley.book;

import dev.galley.markdown.Fences;
import java.util.ArrayList;
import java.util.List;

/** The lines of {@code SUMMARY.md} that may hold entries. Comments and fenced code are blank, so line numbers hold. */
final class SummaryText {
    private static final String OPEN = "<!--";
    private static final String CLOSE = "-->";

    private final List<String> source;
    private final int lastClose;
    private boolean inComment;

    private SummaryText(List<String> source) {
        this.source = source;
        int line = source.size() - 1;
        while (line >= 0 && !source.get(line).contains(CLOSE)) {
            line--;
        }
        this.lastClose = line;
    }

    static List<String> lines(String text) {
        SummaryText reader = new SummaryText(text.lines().toList());
        Fences fences = new Fences();
        List<String> lines = new ArrayList<>();
        for (String line : reader.source) {
            lines.add(!reader.inComment && fences.isCode(line) ? "" : reader.withoutComments(line, lines.size()));
        }
        return lines;
    }

    /** An opening that is in a code span, or that has no end, is text. */
    private String withoutComments(String line, int index) {
        StringBuilder out = new StringBuilder();
        int lastOpening = index < lastClose ? line.length() : line.lastIndexOf(CLOSE) - 2;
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
