package dev.galley.nimibook.nim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A statement that calls something, in any of Nim's ways: {@code f}, {@code f(a, b = c)} or {@code f a, b = c}, each
 * with or without a colon and a block.
 *
 * @param name in normal form; {@code nb.text} for a call on nimib's document
 * @param arguments without the block
 * @param block what follows the colon; without tokens if there is none
 */
public record NimCall(String name, List<NimStatement> arguments, NimStatement block) {
    public static Optional<NimCall> of(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        boolean method = (statement.has(0, "nb") || statement.has(0, "nbdoc")) && statement.has(1, ".");
        int start = method ? 3 : 1;
        if (tokens.size() < start || !tokens.get(start - 1).isName()) {
            return Optional.empty();
        }
        int colon = statement.find(":");
        int end = colon < 0 ? tokens.size() : colon > start && statement.has(colon - 1, "do") ? colon - 1 : colon;
        NimStatement head = statement.part(start, end);
        if (head.isBracketed()) {
            head = head.part(1, head.tokens().size() - 1);
        } else if (!head.tokens().isEmpty() && !startsArgument(head)) {
            return Optional.empty();
        }
        return Optional.of(new NimCall(
                (method ? "nb." : "") + tokens.get(start - 1).value(),
                head.items(),
                statement.after(colon < 0 ? tokens.size() - 1 : colon)));
    }

    /** Tells {@code f &"a"} from {@code f & "a"}, {@code f = a} and {@code f.g}. */
    private static boolean startsArgument(NimStatement head) {
        NimToken first = head.tokens().get(0);
        if (first.kind() != NimToken.Kind.SYMBOL) {
            return true;
        }
        boolean prefix = head.tokens().size() > 1 && head.tokens().get(1).touchesPrevious();
        return !first.touchesPrevious() && (first.is("(") || (prefix && !first.is("=") && !first.is(".")));
    }

    public boolean hasBlock() {
        return !block.tokens().isEmpty();
    }

    public boolean isBare() {
        return arguments.isEmpty() && !hasBlock();
    }

    /**
     * The arguments by the names of {@code parameters}, with the block as the last of them. Empty if one fits no
     * parameter, or if any of the first {@code required} is missing.
     */
    public Optional<Map<String, NimStatement>> bind(int required, String... parameters) {
        List<String> free = new ArrayList<>(List.of(parameters));
        Map<String, NimStatement> bound = new HashMap<>();
        for (NimStatement argument : arguments) {
            boolean named = argument.has(1, "=") && argument.tokens().size() > 2;
            String parameter = named ? argument.tokens().get(0).value() : free.isEmpty() ? "" : free.get(0);
            if (!free.remove(parameter)) {
                return Optional.empty();
            }
            bound.put(parameter, named ? argument.after(1) : argument);
        }
        if (hasBlock()) {
            if (free.isEmpty()) {
                return Optional.empty();
            }
            bound.put(free.get(0), block);
        }
        return bound.keySet().containsAll(List.of(parameters).subList(0, required))
                ? Optional.of(bound)
                : Optional.empty();
    }

    /** The one argument or block, whatever its parameter is called. */
    public Optional<NimStatement> only() {
        return bind(0, "body", "text", "content")
                .filter(bound -> bound.size() == 1)
                .map(bound -> bound.values().iterator().next());
    }
}
