package dev.galley.nimibook.nim;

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
public record NimToken(Kind kind, String written, String value, String gap, int line, int indent, int depth) {
    public enum Kind {
        NAME,
        STRING,
        SYMBOL,
        COMMENT,
        /** A number or a character. */
        OTHER
    }

    /** To Nim, {@code nbText}, {@code nb_text} and {@code nbtext} are one name; only the first letter's case counts. */
    public static String normal(String name) {
        return name.isEmpty()
                ? name
                : name.charAt(0) + name.substring(1).replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Whether this is that symbol, or that name given in normal form. */
    public boolean is(String text) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && value.equals(text);
    }

    public NimToken on(int otherLine) {
        return new NimToken(kind, written, value, gap, otherLine, indent, depth);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isComment() {
        return kind == Kind.COMMENT;
    }

    public boolean startsLine() {
        return gap.length() > indent && gap.charAt(gap.length() - indent - 1) == '\n';
    }

    public boolean touchesPrevious() {
        return gap.isEmpty();
    }
}
