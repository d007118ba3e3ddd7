package dev.galley.nimibook.nim;

import dev.galley.nimibook.nim.NimToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/** Splits Nim into tokens in one pass. It is exact about where strings, comments and brackets end, and about no more. */
public final class NimLexer {
    /** Keeps the tokens of a 16 MiB file of punctuation from filling the heap. */
    private static final int MOST_TOKENS = 500_000;

    private static final String OPERATORS = "=+-*/<>@$~&%|!?^.\\";
    private static final String TRIPLE = "\"\"\"";

    private final String text;
    private final List<NimToken> tokens = new ArrayList<>();
    private final Deque<NimToken> brackets = new ArrayDeque<>();
    private int at;
    private int line = 1;
    private int indent;

    private NimLexer(String text) {
        this.text = text;
    }

    public static List<NimToken> tokens(String text) throws NimSyntaxException {
        return new NimLexer(text).run();
    }

    private List<NimToken> run() throws NimSyntaxException {
        for (String gap = gap(); at < text.length(); gap = gap()) {
            if (tokens.size() == MOST_TOKENS) {
                throw new NimSyntaxException(line, "it is over the limit of 500,000 tokens");
            }
            int start = at;
            Kind kind = scan();
            String written = text.substring(start, at);
            NimToken token =
                    new NimToken(kind, written, value(kind, written, start), gap, line, indent, brackets.size());
            tokens.add(token);
            line += newlines(written);
            if (kind == Kind.SYMBOL) {
                balance(token);
            }
        }
        if (!brackets.isEmpty()) {
            throw new NimSyntaxException(
                    brackets.getLast().line(), "this " + brackets.getLast().written() + " is not closed");
        }
        return tokens;
    }

    private String gap() {
        int start = at;
        skip(Character::isWhitespace);
        String gap = text.substring(start, at);
        line += newlines(gap);
        gap = start == 0 ? "\n" + gap : gap;
        int newline = gap.lastIndexOf('\n');
        indent = newline < 0 ? indent : gap.length() - newline - 1;
        return gap;
    }

    private String value(Kind kind, String written, int start) {
        return switch (kind) {
            case NAME -> NimToken.normal(written);
            case STRING -> NimStringLiteral.value(written, followsName(start));
            case SYMBOL, COMMENT, OTHER -> written;
        };
    }

    private Kind scan() throws NimSyntaxException {
        char c = text.charAt(at);
        if (c == '#') {
            comment();
            return Kind.COMMENT;
        }
        if (c == '"' || ((c == 'r' || c == 'R') && text.startsWith("\"", at + 1))) {
            string(c != '"' || followsName(at));
            return Kind.STRING;
        }
        if (c == '\'' || c == '`') {
            close(c, c == '\'');
            return c == '`' ? Kind.NAME : Kind.OTHER;
        }
        if (isNamePart(c)) {
            // The quote in 1'u8 starts no character.
            boolean number = c >= '0' && c <= '9';
            skip(next -> isNamePart(next) || (number && next == '\''));
            return number ? Kind.OTHER : Kind.NAME;
        }
        at++;
        if (OPERATORS.indexOf(c) >= 0) {
            skip(next -> OPERATORS.indexOf(next) >= 0);
        }
        return Kind.SYMBOL;
    }

    /** A string that touches a name, as in {@code fmt"…"}, is raw. */
    private boolean followsName(int start) {
        return start > 0 && isNamePart(text.charAt(start - 1));
    }

    private void comment() throws NimSyntaxException {
        if (!text.startsWith("#[", at) && !text.startsWith("##[", at)) {
            skip(c -> c != '\n');
            return;
        }
        String marks = text.startsWith("##", at) ? "##" : "#";
        String opener = marks + "[";
        String closer = "]" + marks;
        int open = 0;
        do {
            if (at >= text.length()) {
                throw new NimSyntaxException(line, "this comment is not closed");
            }
            int change = text.startsWith(opener, at) ? 1 : text.startsWith(closer, at) ? -1 : 0;
            open += change;
            at += change == 0 ? 1 : opener.length();
        } while (open > 0);
    }

    private void string(boolean raw) throws NimSyntaxException {
        at = text.indexOf('"', at);
        if (text.startsWith(TRIPLE, at)) {
            at = text.indexOf(TRIPLE, at + TRIPLE.length());
            if (at < 0) {
                throw new NimSyntaxException(line, "this string is not closed");
            }
            skip(c -> c == '"');
        } else if (raw) {
            do {
                close('"', false);
            } while (text.startsWith("\"", at));
        } else {
            close('"', true);
        }
    }

    /** Moves from an opening quote to just after its partner on the same line. */
    private void close(char quote, boolean escapes) throws NimSyntaxException {
        at++;
        while (at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n') {
            at += escapes && text.charAt(at) == '\\' && !text.startsWith("\n", at + 1) ? 2 : 1;
        }
        if (at >= text.length() || text.charAt(at) != quote) {
            throw new NimSyntaxException(line, "this " + quote + " is not closed");
        }
        at++;
    }

    private void balance(NimToken symbol) throws NimSyntaxException {
        char c = symbol.written().charAt(0);
        int closes = ")]}".indexOf(c);
        if ("([{".indexOf(c) >= 0) {
            brackets.addLast(symbol);
        } else if (closes >= 0
                && (brackets.isEmpty() || brackets.removeLast().written().charAt(0) != "([{".charAt(closes))) {
            throw new NimSyntaxException(line, "this " + c + " closes nothing");
        }
    }

    private void skip(IntPredicate wanted) {
        while (at < text.length() && wanted.test(text.charAt(at))) {
            at++;
        }
    }

    private static boolean isNamePart(int c) {
        return c == '_' || Character.isLetterOrDigit(c) || (c > 0x7f && !Character.isWhitespace(c));
    }

    private static int newlines(String part) {
        return (int) part.chars().filter(c -> c == '\n').count();
    }
}
