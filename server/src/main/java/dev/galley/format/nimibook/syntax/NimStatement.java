package dev.galley.format.nimibook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A sequence of tokens: a statement with everything that is indented below it, a block of statements, one argument, or
 * comments alone.
 *
 * @param tokens the tokens other than comments, to which the indexes in this class refer
 */
public record NimStatement(List<NimToken> tokensWithComments, List<NimToken> tokens) {
    private static final Set<String> BRANCH_KEYWORDS = Set.of("elif", "else", "of", "except", "finally", "do");

    public static NimStatement of(List<NimToken> all) {
        return new NimStatement(
                all, all.stream().filter(token -> !token.isComment()).toList());
    }

    public static List<NimStatement> parse(String nim) throws NimSyntaxException {
        return split(NimLexer.tokenize(nim));
    }

    /** A whole file as one block. */
    public static NimStatement parseFile(String nim) throws NimSyntaxException {
        return of(NimLexer.tokenize(nim));
    }

    /** The statements of a block. Every token but a separating semicolon is in one of them. */
    public List<NimStatement> children() {
        return split(tokensWithComments);
    }

    private static List<NimStatement> split(List<NimToken> all) {
        List<NimStatement> statements = new ArrayList<>();
        int start = 0;
        while (start < all.size()) {
            int end = all.get(start).isComment() ? endOfComments(all, start) : endOfStatement(all, start);
            statements.add(of(all.subList(start, end)));
            start = end < all.size() && all.get(end).is(";") ? end + 1 : end;
        }
        return statements;
    }

    private static int endOfComments(List<NimToken> all, int start) {
        int end = start;
        while (end < all.size() && all.get(end).isComment()) {
            end++;
        }
        return end;
    }

    private static int endOfStatement(List<NimToken> all, int start) {
        NimToken first = all.get(start);
        boolean opensBlock = false;
        int end = start + 1;
        for (int i = end; i < all.size(); i++) {
            NimToken token = all.get(i);
            boolean sameDepth = token.depth() == first.depth();
            boolean outdented = sameDepth && token.startsLine() && token.indent() <= first.indent();
            if (token.isComment()) {
                end = end == i && !outdented ? i + 1 : end;
            } else if ((outdented && !(token.isName() && BRANCH_KEYWORDS.contains(token.value())))
                    || (sameDepth && !opensBlock && token.is(";"))) {
                break;
            } else {
                opensBlock |= sameDepth && (token.is(":") || token.is("="));
                end = i + 1;
            }
        }
        return end;
    }

    public int line() {
        return tokensWithComments.get(0).line();
    }

    /** Whether the token at {@code index} is the name or symbol {@code text}; false if the index is out of range. */
    public boolean has(int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }

    public boolean mentions(String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }

    /** The index of the first name or symbol {@code text} outside brackets, or -1. */
    public int indexOf(String text) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(text) && tokens.get(i).depth() == tokens.get(0).depth()) {
                return i;
            }
        }
        return -1;
    }

    /** The tokens from {@code start} up to {@code end}, without comments. */
    NimStatement slice(int start, int end) {
        List<NimToken> part = tokens.subList(start, end);
        return new NimStatement(part, part);
    }

    /** What follows the token at {@code index}, with its comments. */
    public NimStatement after(int index) {
        int position = 0;
        for (int seen = 0; seen <= index; position++) {
            seen += tokensWithComments.get(position).isComment() ? 0 : 1;
        }
        return of(tokensWithComments.subList(position, tokensWithComments.size()));
    }

    /** What follows the first {@code =} outside brackets, which has no tokens if there is none. */
    NimStatement afterEquals() {
        int equals = indexOf("=");
        return equals < 0 ? of(List.of()) : after(equals);
    }

    /** Whether the statement starts with one of the {@code keywords}. */
    public boolean startsWithAny(String... keywords) {
        return Stream.of(keywords).anyMatch(keyword -> has(0, keyword));
    }

    /** The normalized names that the statement declares for later statements. */
    public List<String> declaredNames() {
        if (!startsWithAny("let", "var", "const", "type")) {
            return NimRoutine.of(this).map(NimRoutine::name).stream().toList();
        }
        return after(0).children().stream()
                .flatMap(definition -> definition.tokens().stream()
                        .takeWhile(token -> !token.is("=") && !token.is(":") && !token.is("[") && !token.is("{")))
                .filter(NimToken::isName)
                .map(NimToken::value)
                .toList();
    }

    /** The parts between the commas or semicolons that are outside brackets. Empty parts are left out. */
    List<NimStatement> splitAtCommas() {
        List<NimStatement> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size()
                    || ((has(i, ",") || has(i, ";"))
                            && tokens.get(i).depth() == tokens.get(0).depth())) {
                if (i > start) {
                    items.add(slice(start, i));
                }
                start = i + 1;
            }
        }
        return items;
    }

    /** Whether one pair of parentheses encloses all the other tokens. */
    boolean isParenthesized() {
        return has(0, "(")
                && tokens.stream()
                        .skip(1)
                        .allMatch(token -> token.depth() > tokens.get(0).depth());
    }

    /**
     * The source, moved to the left margin. Lines inside a string literal keep their indentation, which is part of the
     * string's value.
     */
    public String code() {
        int base = tokensWithComments.isEmpty()
                ? 0
                : (tokens.isEmpty() ? tokensWithComments : tokens).get(0).indent();
        StringBuilder code = new StringBuilder();
        for (NimToken token : tokensWithComments) {
            if (!code.isEmpty() && token.startsLine()) {
                token.spaceBefore().chars().filter(c -> c == '\n').forEach(c -> code.append('\n'));
                code.append(" ".repeat(Math.max(0, token.indent() - base)));
            } else if (!code.isEmpty()) {
                code.append(token.spaceBefore());
            }
            code.append(token.source());
        }
        return code.toString();
    }
}
