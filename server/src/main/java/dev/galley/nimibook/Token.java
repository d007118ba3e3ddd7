package dev.galley.nimibook;

import java.util.Locale;

/**
 * One token of Nim.
 *
 * @param written its text in the source
 * @param value a string's content, a name in {@linkplain #normal normal form}, else as written
 * @param gap the white space before it
 * @param indent that of the line on which it stands
 * @param depth how many brackets are open before it
 */
record Token(Kind kind, String written, String value, String gap, int line, int indent, int depth) {
    enum Kind {
        NAME,
        STRING,
        SYMBOL,
        COMMENT,
        /** A number or a character. */
        OTHER
    }

    /** To Nim, {@code nbText}, {@code nb_text} and {@code nbtext} are one name; only the first letter's case counts. */
    static String normal(String name) {
        return name.isEmpty()
                ? name
                : name.charAt(0) + name.substring(1).replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Whether this is that symbol, or that name given in normal form. */
    boolean is(String text) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && value.equals(text);
    }

    Token on(int otherLine) {
        return new Token(kind, written, value, gap, otherLine, indent, depth);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isString() {
        return kind == Kind.STRING;
    }

    boolean isComment() {
        return kind == Kind.COMMENT;
    }

    boolean startsLine() {
        return gap.length() > indent && gap.charAt(gap.length() - indent - 1) == '\n';
    }

    boolean touchesPrevious() {
        return gap.isEmpty();
    }
}
