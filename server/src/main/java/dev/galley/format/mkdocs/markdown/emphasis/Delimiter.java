package dev.galley.format.mkdocs.markdown.emphasis;

/**
 * A number of marks, such as {@code **}, with the kinds of character that may not stand beside them. For example,
 * {@code marks(2).notAfter(SPACE)} is at the end of {@code **a**}, but not at the end of {@code **a **}.
 *
 * @param barredBefore the kinds that may not come just before the marks, as a union of this class's constants
 * @param barredAfter the kinds that may not follow the marks
 */
record Delimiter(int length, int barredBefore, int barredAfter) {
    static final int SPACE = 1;
    static final int WORD = 2;
    static final int MARK = 4;

    /** Any other character, or an end of the text. */
    private static final int OTHER = 8;

    /** Is found at each space. */
    static final Delimiter AT_SPACE = marks(0).notBefore(WORD | MARK | OTHER);

    static Delimiter marks(int length) {
        return new Delimiter(length, 0, 0);
    }

    Delimiter notAfter(int kinds) {
        return new Delimiter(length, barredBefore | kinds, barredAfter);
    }

    Delimiter notBefore(int kinds) {
        return new Delimiter(length, barredBefore, barredAfter | kinds);
    }

    boolean isAt(String text, int index, char mark) {
        int end = index + length;
        for (int at = index; at < end; at++) {
            if (at >= text.length() || text.charAt(at) != mark) {
                return false;
            }
        }
        int before = index == 0 ? OTHER : kind(text.codePointBefore(index), mark);
        int after = end == text.length() ? OTHER : kind(text.codePointAt(end), mark);
        return (before & barredBefore) == 0 && (after & barredAfter) == 0;
    }

    private static int kind(int character, char mark) {
        if (character == mark) {
            return MARK;
        } else if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
            return SPACE;
        }
        return Character.isLetterOrDigit(character) ? WORD : OTHER;
    }
}
