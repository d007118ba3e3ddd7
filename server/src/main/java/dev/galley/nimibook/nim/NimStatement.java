package dev.galley.nimibook.nim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A run of tokens: a statement with all that is indented below it, a block of them, one argument, or comments alone.
 *
 * @param all with the comments
 * @param tokens without them
 */
public record NimStatement(List<NimToken> all, List<NimToken> tokens) {
    private static final Set<String> BRANCHES = Set.of("elif", "else", "of", "except", "finally", "do");

    public static NimStatement of(List<NimToken> all) {
        return new NimStatement(
                all, all.stream().filter(token -> !token.isComment()).toList());
    }

    public static List<NimStatement> parse(String nim) throws NimSyntaxException {
        return split(NimLexer.tokens(nim));
    }

    /** The statements of a block. Every token but a separating semicolon is in one of them. */
    public List<NimStatement> children() {
        return split(all);
    }

    private static List<NimStatement> split(List<NimToken> all) {
        List<NimStatement> statements = new ArrayList<>();
        int start = 0;
        while (start < all.size()) {
            int end = all.get(start).isComment() ? endOfComments(all, start) : end(all, start);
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

    private static int end(List<NimToken> all, int start) {
        NimToken first = all.get(start);
        boolean opensBlock = false;
        int end = start + 1;
        for (int i = end; i < all.size(); i++) {
            NimToken token = all.get(i);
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

    public int line() {
        return all.get(0).line();
    }

    /** Whether the token at {@code index} is that name or symbol; false if there is none. */
    public boolean has(int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }

    public boolean mentions(String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }

    /** The index of the first such token outside brackets, or -1. */
    public int find(String text) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(text) && tokens.get(i).depth() == tokens.get(0).depth()) {
                return i;
            }
        }
        return -1;
    }

    /** The tokens from {@code start} up to {@code end}, without comments. */
    NimStatement part(int start, int end) {
        List<NimToken> part = tokens.subList(start, end);
        return new NimStatement(part, part);
    }

    /** What follows the token at {@code index}, with its comments. */
    public NimStatement after(int index) {
        int at = 0;
        for (int seen = 0; seen <= index; at++) {
            seen += all.get(at).isComment() ? 0 : 1;
        }
        return of(all.subList(at, all.size()));
    }

    /** The parts between the commas that are outside brackets. Empty parts are left out. */
    List<NimStatement> items() {
        List<NimStatement> items = new ArrayList<>();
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
    public String code() {
        return code("");
    }

    /** The source, moved to {@code margin}. Lines inside a string stay where they are, as they are its value. */
    public String code(String margin) {
        int base = all.isEmpty() ? 0 : (tokens.isEmpty() ? all : tokens).get(0).indent();
        StringBuilder code = new StringBuilder();
        for (NimToken token : all) {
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
