package dev.galley.markdown.include;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What keeps further lines inside the quotes and list items that a line is in. */
final class ContinuationPrefix {
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^[^]\\s]++]:\\s*+");

    private ContinuationPrefix() {}

    /** The line's leading space and quote marks, with spaces in place of its list markers and footnote label. */
    static String of(String line) {
        StringBuilder margin = new StringBuilder();
        read(line, margin);
        return margin.toString();
    }

    /** The index at which the line's own text starts. */
    static int end(String line) {
        return read(line, new StringBuilder());
    }

    private static int read(String line, StringBuilder margin) {
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            if (c == ' ' || c == '\t' || c == '>') {
                margin.append(c);
                at++;
            } else if (listMarker(line, at) > 0) {
                margin.append(" ".repeat(listMarker(line, at)));
                at += listMarker(line, at);
            } else {
                break;
            }
        }
        if (line.startsWith("[^", at)) {
            Matcher label = FOOTNOTE.matcher(line).region(at, line.length());
            if (label.lookingAt()) {
                margin.append("    ");
                return label.end();
            }
        }
        return at;
    }

    /** The length of the list marker at {@code at}, or 0. */
    private static int listMarker(String line, int at) {
        int end = at;
        while (end < line.length() && Character.isDigit(line.charAt(end))) {
            end++;
        }
        boolean marker = end + 1 < line.length()
                && (end > at ? ".)" : "-+*").indexOf(line.charAt(end)) >= 0
                && Character.isWhitespace(line.charAt(end + 1));
        return marker ? end + 1 - at : 0;
    }
}
