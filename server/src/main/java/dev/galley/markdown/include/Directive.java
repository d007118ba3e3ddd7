package dev.galley.markdown.include;

import java.util.ArrayList;
import java.util.List;

/**
 * A {@code {{#name argument}}}, which may span several lines, or an escape. As in mdBook, an escape starts with a
 * backslash before <code>{{#</code> and reaches to the last <code>}}</code> of its line. A further escape on that line
 * loses its backslash too, although mdBook leaves that backslash in the text.
 *
 * @param start the index of the first brace, or of the backslash that escapes it
 * @param end the index after the last brace
 * @param name empty for an escape
 * @param argument for an escape, all that follows its first brace
 */
record Directive(int start, int end, String name, String argument) {
    boolean escaped() {
        return name.isEmpty();
    }

    /** Every directive in {@code text}, known or not, in time linear in its length. */
    static List<Directive> in(String text) {
        return new Finder(text, false).findAll();
    }

    /** The escapes that {@code text} would have if a backslash were put at the start of each. */
    static List<Directive> neededEscapes(String text) {
        return new Finder(text, true).findAll();
    }

    /** Unicode's white space, which unlike Java's includes the no-break spaces. */
    static boolean isSpace(char c) {
        return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == '\u0085';
    }

    private static final class Finder {
        private final String text;
        private final boolean escapeAll;

        /** The results of the last searches, which stay valid until the scan passes them. */
        private int nextClosingBrace = -1;

        private int lineEnd = -1;
        private int lastPairEnd = -1;

        Finder(String text, boolean escapeAll) {
            this.text = text;
            this.escapeAll = escapeAll;
        }

        List<Directive> findAll() {
            List<Directive> found = new ArrayList<>();
            int open = text.indexOf("{{");
            while (open >= 0) {
                boolean escaped = escapeAll || text.startsWith("\\", open - 1);
                int end = escaped && text.startsWith("#", open + 2) ? escapeEnd(open) : -1;
                int name = skipSpaces(open + 2) + 1;
                if (end < open && text.startsWith("#", name - 1)) {
                    end = directiveEnd(name);
                }
                if (end > open) {
                    found.add(
                            escaped
                                    ? new Directive(escapeAll ? open : open - 1, end, "", text.substring(open + 1, end))
                                    : new Directive(
                                            open, end, text.substring(name, nameEnd(name)), argument(name, end)));
                }
                open = text.indexOf("{{", Math.max(end, open + 1));
            }
            return found;
        }

        /** The index after the escape whose first brace is at {@code open}, or -1 if the text is no escape. */
        private int escapeEnd(int open) {
            int end = lastPairEndOnLine(open);
            int nextEscape = text.indexOf(escapeAll ? "{{#" : "\\{{#", open + 1);
            return nextEscape < 0 ? end : Math.min(end, nextEscape);
        }

        /** The index after the last two closing braces on the line of {@code at}. It is -1 if there are none. */
        private int lastPairEndOnLine(int at) {
            if (at > lineEnd) {
                int newline = text.indexOf('\n', at);
                lineEnd = newline < 0 ? text.length() : newline;
                int pair = text.substring(at, lineEnd).lastIndexOf("}}");
                lastPairEnd = pair < 0 ? -1 : at + pair + 2;
            }
            return lastPairEnd > at ? lastPairEnd : -1;
        }

        /** The index after the directive whose name starts at {@code name}, or -1 if the text is no directive. */
        private int directiveEnd(int name) {
            int space = nameEnd(name);
            if (space == name || space == text.length() || !isSpace(text.charAt(space))) {
                return -1;
            }
            if (nextClosingBrace < space) {
                int brace = text.indexOf('}', space);
                nextClosingBrace = brace < 0 ? text.length() : brace;
            }
            return nextClosingBrace > space + 1 && text.startsWith("}}", nextClosingBrace) ? nextClosingBrace + 2 : -1;
        }

        private String argument(int name, int end) {
            int from = skipSpaces(nameEnd(name));
            int to = end - 2;
            while (to > from && isSpace(text.charAt(to - 1))) {
                to--;
            }
            return text.substring(from, to);
        }

        private int nameEnd(int name) {
            int end = name;
            while (end < text.length() && isNameCharacter(text.charAt(end))) {
                end++;
            }
            return end;
        }

        private static boolean isNameCharacter(char c) {
            return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
        }

        private int skipSpaces(int from) {
            int end = from;
            while (end < text.length() && isSpace(text.charAt(end))) {
                end++;
            }
            return end;
        }
    }
}
