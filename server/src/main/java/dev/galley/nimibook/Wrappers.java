package dev.galley.nimibook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which statements around a page's blocks can go, since a chapter's blocks all stand at one level. */
final class Wrappers {
    private static final Set<String> LASTING = Set.of("nbcode", "nb.code", "nbcapture", "nb.capture", "nimibcode");

    private final Map<String, Integer> inPage = new HashMap<>();

    void count(List<Statement> page) {
        page.forEach(statement -> count(statement, inPage));
    }

    private static void count(Statement code, Map<String, Integer> names) {
        code.tokens().stream().filter(Token::isName).forEach(name -> names.merge(name.value(), 1, Integer::sum));
    }

    /** {@code when isMainModule:} with no other branch. */
    static boolean isMain(Statement statement) {
        int margin = statement.all().get(0).indent();
        return statement.has(1, "ismainmodule")
                && statement.has(2, ":")
                && statement.tokens().stream()
                        .skip(1)
                        .noneMatch(token -> token.startsLine() && token.indent() <= margin);
    }

    /** Whether the body of a {@code block:} means the same without it: nothing outside has a name that it defines. */
    boolean isNeedless(Statement body) {
        Map<String, Integer> inBody = new HashMap<>();
        count(body, inBody);
        return !inBody.containsKey("defer")
                && !inBody.containsKey("break")
                && body.children().stream()
                        .flatMap(Wrappers::code)
                        .flatMap(statement -> Scope.declared(statement).stream())
                        .allMatch(name -> Objects.equals(inBody.get(name), inPage.get(name)));
    }

    private static Stream<Statement> code(Statement statement) {
        return Call.of(statement)
                .filter(call -> LASTING.contains(call.name()))
                .map(call -> call.block().children().stream())
                .orElse(Stream.of(statement));
    }
}
