package dev.galley.format.nimibook.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A call in any of Nim's syntaxes: {@code f}, {@code f(a, b = c)} or {@code f a, b = c}, each with or without a colon
 * and a block.
 *
 * @param name the normalized name; a call on nimib's document has a name like {@code nb.text}
 * @param arguments the arguments other than the block
 * @param block the code after the colon, which has no tokens if there is no block
 */
public record NimCall(String name, List<NimStatement> arguments, NimStatement block) {
    public static Optional<NimCall> of(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        boolean onDocument = (statement.has(0, "nb") || statement.has(0, "nbdoc")) && statement.has(1, ".");
        int start = onDocument ? 3 : 1;
        if (tokens.size() < start || !tokens.get(start - 1).isName()) {
            return Optional.empty();
        }
        int colon = statement.indexOf(":");
        int end = colon < 0 ? tokens.size() : colon > start && statement.has(colon - 1, "do") ? colon - 1 : colon;
        NimStatement head = statement.slice(start, end);
        if (head.isParenthesized()) {
            head = head.slice(1, head.tokens().size() - 1);
        } else if (!head.tokens().isEmpty() && !startsArgument(head)) {
            return Optional.empty();
        }
        return Optional.of(new NimCall(
                (onDocument ? "nb." : "") + tokens.get(start - 1).value(),
                head.splitAtCommas(),
                statement.after(colon < 0 ? tokens.size() - 1 : colon)));
    }

    /** Tells {@code f &"a"} from {@code f & "a"}, {@code f = a} and {@code f.g}. */
    private static boolean startsArgument(NimStatement head) {
        NimToken first = head.tokens().get(0);
        if (first.kind() != NimToken.Kind.SYMBOL) {
            return true;
        }
        boolean prefixOperator =
                head.tokens().size() > 1 && head.tokens().get(1).touchesPrevious();
        return !first.touchesPrevious() && (first.is("(") || (prefixOperator && !first.is("=") && !first.is(".")));
    }

    public boolean hasBlock() {
        return !block.tokens().isEmpty();
    }

    public boolean isBare() {
        return arguments.isEmpty() && !hasBlock();
    }

    /**
     * Maps the names of {@code parameters} to the arguments, with the block as the last argument. The result is empty
     * if an argument fits no parameter, or if any of the first {@code required} parameters has no argument.
     */
    public Optional<Map<String, NimStatement>> bind(int required, String... parameters) {
        List<String> unbound = new ArrayList<>(List.of(parameters));
        Map<String, NimStatement> bound = new HashMap<>();
        for (NimStatement argument : arguments) {
            boolean named = argument.has(1, "=") && argument.tokens().size() > 2;
            String parameter = named ? argument.tokens().get(0).value() : unbound.isEmpty() ? "" : unbound.get(0);
            if (!unbound.remove(parameter)) {
                return Optional.empty();
            }
            bound.put(parameter, named ? argument.after(1) : argument);
        }
        if (hasBlock()) {
            if (unbound.isEmpty()) {
                return Optional.empty();
            }
            bound.put(unbound.get(0), block);
        }
        return bound.keySet().containsAll(List.of(parameters).subList(0, required))
                ? Optional.of(bound)
                : Optional.empty();
    }

    /** The call's argument or block, if it has exactly one. */
    public Optional<NimStatement> soleArgument() {
        return bind(0, "body", "text", "content")
                .filter(bound -> bound.size() == 1)
                .map(bound -> bound.values().iterator().next());
    }
}
