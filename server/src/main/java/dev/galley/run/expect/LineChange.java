package dev.galley.run.expect;

import java.util.List;

/**
 * Expected lines, and what was printed in their place. One of the two lists may be empty.
 *
 * @param index the position of the change among all the expected lines, counted from 0
 */
public record LineChange(int index, List<String> expected, List<String> printed) {
    private static final int MAX_QUOTE_LENGTH = 60;

    /** The first line of the change in words, such as {@code expected "3", but got "4"}. */
    public String summary() {
        if (expected.isEmpty()) {
            return "did not expect " + quote(printed.get(0), 0);
        }
        if (printed.isEmpty()) {
            return "expected " + quote(expected.get(0), 0) + ", which is missing";
        }
        int column = commonPrefixLength(expected.get(0), printed.get(0));
        return "expected " + quote(expected.get(0), column) + ", but got " + quote(printed.get(0), column);
    }

    static int commonPrefixLength(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Quotes the part of a long line that includes {@code column}. */
    private static String quote(String line, int column) {
        if (line.isEmpty()) {
            return "a blank line";
        }
        String rest = column < MAX_QUOTE_LENGTH
                ? line
                : "…" + line.substring(line.offsetByCodePoints(column, -MAX_QUOTE_LENGTH / 3));
        return '"' + shortened(rest, MAX_QUOTE_LENGTH) + '"';
    }

    static String shortened(String line, int maxLength) {
        return line.codePointCount(0, line.length()) <= maxLength
                ? line
                : line.substring(0, line.offsetByCodePoints(0, maxLength)) + "…";
    }
}
