package dev.galley.nimibook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A run of tokens: a statement with all that is indented below it, a block of them, one argument, or comments alone.
 *
 * @param all with the comments
 * @param tokens without them
 */
record Statement(List<Token> all, List<Token> tokens) {
    private static final Set<String> BRANCHES = Set.of("elif", "else", "of", "except", "finally", "do");

    static Statement of(List<Token> all) {
        return new Statement(
                all, all.stream().filter(token -> !token.isComment()).toList());
    }

    static List<Statement> parse(String nim) throws NotNimException {
        return split(Lexer.tokens(nim));
    }

    /** The statements of a block. Every token but a separating semicolon is in one of them. */
    List<Statement> children() {
        return split(all);
    }

    private static List<Statement> split(List<Token> all) {
        List<Statement> statements = new ArrayList<>();
        int start = 0;
        while (start < all.size()) {
            int end = all.get(start).isComment() ? endOfComments(all, start) : end(all, start);
            statements.add(of(all.subList(start, end)));
            start = end < all.size() && all.get(end).is(";") ? end + 1 : end;
        }
        return statements;
    }

    private static int endOfComments(List<Token> all, int start) {
        int end = start;
        while (end < all.size() && all.get(end).isComment()) {
            end++;
        }
        return end;
    }

    private static int end(List<Token> all, int start) {
        Token first = all.get(start);
        boolean opensBlock = false;
        int end = start + 1;
        for (int i = end; i < all.size(); i++) {
            Token token = all.get(i);
            boolean outer = token.depth() == first.depth();
            boolean outdented = outer && token.startsLine() && token.indent() <= first.indent();
            if (token.isComment()) {
                end = end == i && !outdented ? i + 1 : end;
            } else if ((outdented && !(token.isName() && BRANCHES.contains(token.value())))
                    || (outer && !opensBlock && token.is(";"))) {
                break;
            } else {
                opensBlock |= outer && (token.is(":") || token.is("="));
                end = i + 1;
            }
        }
        return end;
    }

    int line() {
        return all.get(0).line();
    }

    /** Whether the token at {@code index} is that name or symbol; false if there is none. */
    boolean has(int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }

    boolean mentions(String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }

    /** The index of the first such token outside brackets, or -1. */
    int find(String text) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(text) && tokens.get(i).depth() == tokens.get(0).depth()) {
                return i;
            }
        }
        return -1;
    }

    /** The tokens from {@code start} up to {@code end}, without comments. */
    Statement part(int start, int end) {
        List<Token> part = tokens.subList(start, end);
        return new Statement(part, part);
    }

    /** What follows the token at {@code index}, with its comments. */
    Statement after(int index) {
        int at = 0;
        for (int seen = 0; seen <= index; at++) {
            seen += all.get(at).isComment() ? 0 : 1;
        }
        return of(all.subList(at, all.size()));
    }

    /** The parts between the commas that are outside brackets. Empty parts are left out. */
    List<Statement> items() {
        List<Statement> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size()
                    || (has(i, ",") && tokens.get(i).depth() == tokens.get(0).depth())) {
                if (i > start) {
                    items.add(part(start, i));
                }
                start = i + 1;
            }
        }
        return items;
    }

    /** Whether it is one pair of round brackets and what is between them. */
    boolean isBracketed() {
        return has(0, "(")
                && tokens.stream()
                        .skip(1)
                        .allMatch(token -> token.depth() > tokens.get(0).depth());
    }

    /** The source, moved to the left margin. */
    String code() {
        return code("");
    }

    /** The source, moved to {@code margin}. Lines inside a string stay where they are, as they are its value. */
    String code(String margin) {
        int base = all.isEmpty() ? 0 : (tokens.isEmpty() ? all : tokens).get(0).indent();
        StringBuilder code = new StringBuilder();
        for (Token token : all) {
            if (code.isEmpty()) {
                code.append(margin);
            } else if (token.startsLine()) {
                token.gap().chars().filter(c -> c == '\n').forEach(c -> code.append('\n'));
                code.append(margin).append(" ".repeat(Math.max(0, token.indent() - base)));
            } else {
                code.append(token.gap());
            }
            code.append(token.written());
        }
        return code.toString();
    }
}
