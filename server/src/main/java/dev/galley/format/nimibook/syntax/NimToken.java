package dev.galley.format.nimibook.syntax;

import java.util.Locale;

/**
 * One token of Nim.
 *
 * @param source the token as it is written
 * @param value the content of a string, the {@linkplain #normalizeName normalized} form of a name, or else the source
 * @param spaceBefore the white space before the token
 * @param indent the indentation of the token's line
 * @param depth the number of brackets that are open before the token
 */
public record NimToken(Kind kind, String source, String value, String spaceBefore, int line, int indent, int depth) {
    public enum Kind {
        NAME,
        STRING,
        SYMBOL,
        COMMENT,
        /** A number or a character. */
        OTHER
    }

    /**
     * Removes underscores and lowers the case after the first letter, because Nim treats {@code nbText}, {@code
     * nb_text} and {@code nbtext} as one name.
     */
    public static String normalizeName(String name) {
        return name.isEmpty()
                ? name
                : name.charAt(0) + name.substring(1).replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Whether this token is the symbol or the normalized name {@code text}. */
    public boolean is(String text) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && value.equals(text);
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
        return spaceBefore.length() > indent && spaceBefore.charAt(spaceBefore.length() - indent - 1) == '\n';
    }

    /** Whether {@code later} is past the end of the simple statement or the parentheses that this token is in. */
    public boolean isEndedBy(NimToken later) {
        return later.depth == depth
                && ((later.startsLine() && later.indent <= indent) || later.is(";") || later.is(")"));
    }

    public boolean touchesPrevious() {
        return spaceBefore.isEmpty();
    }
}
