package dev.galley.markdown.include;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the prefix that a following line needs to stay inside the same block quotes and list items as a given line. */
final class ContinuationPrefix {
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^[^]\\s]++]:\\s*+");

    private ContinuationPrefix() {}

    /** The line's leading space and quote marks, with spaces in place of its list markers and footnote label. */
    static String of(String line) {
        StringBuilder prefix = new StringBuilder();
        read(line, prefix);
        return prefix.toString();
    }

    /** The index at which the line's own text starts. */
    static int end(String line) {
        return read(line, new StringBuilder());
    }

    private static int read(String line, StringBuilder prefix) {
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            if (c == ' ' || c == '\t' || c == '>') {
                prefix.append(c);
                at++;
            } else if (listMarkerLength(line, at) > 0) {
                prefix.append(" ".repeat(listMarkerLength(line, at)));
                at += listMarkerLength(line, at);
            } else {
                break;
            }
        }
        if (line.startsWith("[^", at)) {
            Matcher label = FOOTNOTE.matcher(line).region(at, line.length());
            if (label.lookingAt()) {
                prefix.append("    ");
                return label.end();
            }
        }
        return at;
    }

    /** The length of the list marker at {@code at}, or 0. */
    private static int listMarkerLength(String line, int at) {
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
