package dev.galley.format.nimibook.syntax;

import dev.galley.format.nimibook.syntax.NimToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Splits Nim into tokens in one pass. The lexer is exact about where strings, comments and brackets end, and only
 * approximates the rest of the language.
 */
final class NimLexer {
    /** Keeps the tokens of a 16 MiB file of punctuation from filling the heap. */
    private static final int MAX_TOKENS = 500_000;

    private static final String OPERATORS = "=+-*/<>@$~&%|!?^.\\";
    private static final String TRIPLE_QUOTE = "\"\"\"";

    private final String text;
    private final List<NimToken> tokens = new ArrayList<>();
    private final Deque<NimToken> openBrackets = new ArrayDeque<>();
    private int position;
    private int line = 1;
    private int indent;

    private NimLexer(String text) {
        this.text = text;
    }

    static List<NimToken> tokenize(String text) throws NimSyntaxException {
        return new NimLexer(text).scanAll();
    }

    private List<NimToken> scanAll() throws NimSyntaxException {
        for (String space = scanWhitespace(); position < text.length(); space = scanWhitespace()) {
            if (tokens.size() == MAX_TOKENS) {
                throw new NimSyntaxException(line, "it is over the limit of 500,000 tokens");
            }
            int start = position;
            Kind kind = scanToken();
            String source = text.substring(start, position);
            NimToken token =
                    new NimToken(kind, source, value(kind, source, start), space, line, indent, openBrackets.size());
            tokens.add(token);
            line += countNewlines(source);
            if (kind == Kind.SYMBOL) {
                matchBracket(token);
            }
        }
        if (!openBrackets.isEmpty()) {
            throw new NimSyntaxException(
                    openBrackets.getLast().line(),
                    "this " + openBrackets.getLast().source() + " is not closed");
        }
        return tokens;
    }

    private String scanWhitespace() {
        int start = position;
        skipWhile(Character::isWhitespace);
        String space = text.substring(start, position);
        line += countNewlines(space);
        space = start == 0 ? "\n" + space : space;
        int newline = space.lastIndexOf('\n');
        indent = newline < 0 ? indent : space.length() - newline - 1;
        return space;
    }

    private String value(Kind kind, String source, int start) {
        return switch (kind) {
            case NAME -> NimToken.normalizeName(source);
            case STRING -> NimStringLiteral.unquote(source, followsName(start));
            case SYMBOL, COMMENT, OTHER -> source;
        };
    }

    private Kind scanToken() throws NimSyntaxException {
        char c = text.charAt(position);
        if (c == '#') {
            scanComment();
            return Kind.COMMENT;
        }
        if (c == '"' || ((c == 'r' || c == 'R') && text.startsWith("\"", position + 1))) {
            scanString(c != '"' || followsName(position));
            return Kind.STRING;
        }
        if (c == '\'' || c == '`') {
            scanQuoted(c, c == '\'');
            return c == '`' ? Kind.NAME : Kind.OTHER;
        }
        if (isNamePart(c)) {
            // The quote in 1'u8 does not start a character literal.
            boolean number = c >= '0' && c <= '9';
            skipWhile(next -> isNamePart(next) || (number && next == '\''));
            return number ? Kind.OTHER : Kind.NAME;
        }
        position++;
        if (OPERATORS.indexOf(c) >= 0) {
            skipWhile(next -> OPERATORS.indexOf(next) >= 0);
        }
        return Kind.SYMBOL;
    }

    /** A string that directly follows a name, as in {@code fmt"…"}, is a raw string. */
    private boolean followsName(int start) {
        return start > 0 && isNamePart(text.charAt(start - 1));
    }

    private void scanComment() throws NimSyntaxException {
        if (!text.startsWith("#[", position) && !text.startsWith("##[", position)) {
            skipWhile(c -> c != '\n');
            return;
        }
        String hashes = text.startsWith("##", position) ? "##" : "#";
        String opener = hashes + "[";
        String closer = "]" + hashes;
        int nesting = 0;
        do {
            if (position >= text.length()) {
                throw new NimSyntaxException(line, "this comment is not closed");
            }
            int change = text.startsWith(opener, position) ? 1 : text.startsWith(closer, position) ? -1 : 0;
            nesting += change;
            position += change == 0 ? 1 : opener.length();
        } while (nesting > 0);
    }

    private void scanString(boolean raw) throws NimSyntaxException {
        position = text.indexOf('"', position);
        if (text.startsWith(TRIPLE_QUOTE, position)) {
            position = text.indexOf(TRIPLE_QUOTE, position + TRIPLE_QUOTE.length());
            if (position < 0) {
                throw new NimSyntaxException(line, "this string is not closed");
            }
            skipWhile(c -> c == '"');
        } else if (raw) {
            do {
                scanQuoted('"', false);
            } while (text.startsWith("\"", position));
        } else {
            scanQuoted('"', true);
        }
    }

    /** Moves from an opening quote to just after the closing quote, which must be on the same line. */
    private void scanQuoted(char quote, boolean escapes) throws NimSyntaxException {
        position++;
        while (position < text.length() && text.charAt(position) != quote && text.charAt(position) != '\n') {
            position += escapes && text.charAt(position) == '\\' && !text.startsWith("\n", position + 1) ? 2 : 1;
        }
        if (position >= text.length() || text.charAt(position) != quote) {
            throw new NimSyntaxException(line, "this " + quote + " is not closed");
        }
        position++;
    }

    private void matchBracket(NimToken symbol) throws NimSyntaxException {
        char c = symbol.source().charAt(0);
        int closerIndex = ")]}".indexOf(c);
        if ("([{".indexOf(c) >= 0) {
            openBrackets.addLast(symbol);
        } else if (closerIndex >= 0
                && (openBrackets.isEmpty()
                        || openBrackets.removeLast().source().charAt(0) != "([{".charAt(closerIndex))) {
            throw new NimSyntaxException(line, "this " + c + " closes nothing");
        }
    }

    private void skipWhile(IntPredicate predicate) {
        while (position < text.length() && predicate.test(text.charAt(position))) {
            position++;
        }
    }

    private static boolean isNamePart(int c) {
        return c == '_' || Character.isLetterOrDigit(c) || (c > 0x7f && !Character.isWhitespace(c));
    }

    private static int countNewlines(String part) {
        return (int) part.chars().filter(c -> c == '\n').count();
    }
}
