package dev.galley.nimibook.convert;

import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which statements around a page's blocks can go, since a chapter's blocks all stand at one level. */
final class WrapperStatements {
    private static final Set<String> LASTING = Set.of("nbcode", "nb.code", "nbcapture", "nb.capture", "nimibcode");

    private final Map<String, Integer> lastLines = new HashMap<>();

    void read(List<NimStatement> page) {
        page.stream()
                .flatMap(statement -> statement.tokens().stream())
                .filter(NimToken::isName)
                .forEach(name -> lastLines.put(name.value(), name.line()));
    }

    /** {@code when isMainModule:} with no other branch. */
    static boolean isMain(NimStatement statement) {
        int margin = statement.all().get(0).indent();
        return statement.has(1, "ismainmodule")
                && statement.has(2, ":")
                && statement.tokens().stream()
                        .skip(1)
                        .noneMatch(token -> token.startsLine() && token.indent() <= margin);
    }

    /** Whether the body of a {@code block:} means the same without it: its names are new, and none comes up later. */
    boolean isNeedless(NimStatement body, NameScope scope) {
        int end = body.tokens().stream().mapToInt(NimToken::line).max().orElse(0);
        return !body.mentions("defer")
                && !body.mentions("break")
                && body.children().stream()
                        .flatMap(WrapperStatements::code)
                        .flatMap(statement -> NameScope.declared(statement).stream())
                        .allMatch(name -> !scope.defines(name) && lastLines.getOrDefault(name, 0) <= end);
    }

    /** The {@code nbCode} that is all the body of a {@code block:}, which is what {@code nbCodeInBlock} stands for. */
    static Optional<NimCall> scoped(NimCall block) {
        return sole(block.block()).filter(inner -> inner.name().equals("nbcode"));
    }

    /** Whether it declares a template that is {@code nbCodeInBlock} by another name. */
    static boolean isAlias(NimStatement statement) {
        int open = statement.has(2, "*") ? 3 : 2;
        int equals = statement.find("=");
        return statement.has(0, "template")
                && statement.has(open, "(")
                && statement.has(open + 4, ")")
                && equals > open
                && sole(statement.after(equals))
                        .flatMap(call -> call.name().equals("block")
                                ? scoped(call)
                                : Optional.of(call).filter(same -> same.name().equals("nbcodeinblock")))
                        .flatMap(NimCall::only)
                        .filter(body -> body.tokens().size() == 1
                                && body.has(0, statement.tokens().get(open + 1).value()))
                        .isPresent();
    }

    private static Optional<NimCall> sole(NimStatement body) {
        List<NimStatement> children = body.children();
        return children.size() == 1 ? NimCall.of(children.get(0)) : Optional.empty();
    }

    private static Stream<NimStatement> code(NimStatement statement) {
        return NimCall.of(statement)
                .filter(call -> LASTING.contains(call.name()))
                .map(call -> call.block().children().stream())
                .orElse(Stream.of(statement));
    }
}
