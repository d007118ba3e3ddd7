package dev.galley.format.nimibook.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The declaration of a template, a procedure or another routine.
 *
 * @param name the normalized name
 * @param parameters the default value of each parameter in order, which has no tokens if there is no default
 */
public record NimRoutine(String name, Map<String, NimStatement> parameters, NimStatement body, int line) {
    private static final List<String> KEYWORDS =
            List.of("proc", "func", "template", "macro", "iterator", "method", "converter");

    public static Optional<NimRoutine> of(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        if (tokens.size() < 2 || KEYWORDS.stream().noneMatch(keyword -> statement.has(0, keyword))) {
            return Optional.empty();
        }
        int equals = statement.indexOf("=");
        NimStatement head = statement.slice(0, equals < 0 ? tokens.size() : equals);
        int open = head.indexOf("(");
        int close = open;
        while (open > 0
                && close + 1 < tokens.size()
                && tokens.get(close + 1).depth() > tokens.get(open).depth()) {
            close++;
        }
        Map<String, NimStatement> parameters = new LinkedHashMap<>();
        for (NimStatement parameter :
                close > open ? statement.slice(open + 1, close).splitAtCommas() : List.<NimStatement>of()) {
            parameters.put(parameter.tokens().get(0).value(), parameter.afterEquals());
        }
        return Optional.of(
                new NimRoutine(tokens.get(1).value(), parameters, statement.afterEquals(), statement.line()));
    }
}
