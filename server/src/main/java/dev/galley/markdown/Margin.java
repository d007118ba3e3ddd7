package dev.galley.markdown;

/** What keeps further lines inside the quotes and list items that a line is in. */
final class Margin {
    private Margin() {}

    /** The line's leading space and quote marks, with spaces in place of its list markers. */
    static String of(String line) {
        StringBuilder margin = new StringBuilder();
        while (margin.length() < line.length()) {
            int at = margin.length();
            char c = line.charAt(at);
            if (c == ' ' || c == '\t' || c == '>') {
                margin.append(c);
            } else if (listMarker(line, at) > 0) {
                margin.append(" ".repeat(listMarker(line, at)));
            } else {
                break;
            }
        }
        return margin.toString();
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
