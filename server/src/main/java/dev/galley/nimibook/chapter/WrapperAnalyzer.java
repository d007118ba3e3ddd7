package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Recognizes the statements that wrap nimib's blocks, such as {@code block:}, and decides whether a wrapper can be
 * removed. A chapter's blocks cannot be nested in Nim code.
 */
final class WrapperAnalyzer {
    /** The nimib blocks whose definitions stay visible after the block. */
    private static final Set<String> PAGE_SCOPE_BLOCKS =
            Set.of("nbcode", "nb.code", "nbcapture", "nb.capture", "nimibcode");

    private final Map<String, Integer> lastLineByName = new HashMap<>();

    void indexNames(List<NimStatement> page) {
        page.stream()
                .flatMap(statement -> statement.tokens().stream())
                .filter(NimToken::isName)
                .forEach(name -> lastLineByName.put(name.value(), name.line()));
    }

    /** Whether a {@code when} statement is {@code when isMainModule:} with no other branch. */
    static boolean isMainModuleGuard(NimStatement statement) {
        int margin = statement.tokensWithComments().get(0).indent();
        return statement.has(1, "ismainmodule")
                && statement.has(2, ":")
                && statement.tokens().stream()
                        .skip(1)
                        .noneMatch(token -> token.startsLine() && token.indent() <= margin);
    }

    /**
     * Whether the body of a {@code block:} means the same without the {@code block:}. That holds if the body has no
     * {@code defer} or {@code break}, and the names that it declares are neither defined before nor used after it.
     */
    boolean canUnwrap(NimStatement body, NameScope scope) {
        int end = body.tokens().stream().mapToInt(NimToken::line).max().orElse(0);
        return !body.mentions("defer")
                && !body.mentions("break")
                && body.children().stream()
                        .flatMap(WrapperAnalyzer::codeStatements)
                        .flatMap(statement -> NameScope.declaredNames(statement).stream())
                        .allMatch(name -> !scope.defines(name) && lastLineByName.getOrDefault(name, 0) <= end);
    }

    /** The {@code nbCode} call that is the whole body of a {@code block:}. The pair equals {@code nbCodeInBlock}. */
    static Optional<NimCall> soleNbCode(NimCall block) {
        return soleCall(block.block()).filter(inner -> inner.name().equals("nbcode"));
    }

    /** Whether {@code statement} declares a template that is another name for {@code nbCodeInBlock}. */
    static boolean declaresAlias(NimStatement statement) {
        int open = statement.has(2, "*") ? 3 : 2;
        int equals = statement.indexOf("=");
        return statement.has(0, "template")
                && statement.has(open, "(")
                && statement.has(open + 4, ")")
                && equals > open
                && soleCall(statement.after(equals))
                        .flatMap(call -> call.name().equals("block")
                                ? soleNbCode(call)
                                : Optional.of(call).filter(same -> same.name().equals("nbcodeinblock")))
                        .flatMap(NimCall::soleArgument)
                        .filter(body -> body.tokens().size() == 1
                                && body.has(0, statement.tokens().get(open + 1).value()))
                        .isPresent();
    }

    private static Optional<NimCall> soleCall(NimStatement body) {
        List<NimStatement> children = body.children();
        return children.size() == 1 ? NimCall.of(children.get(0)) : Optional.empty();
    }

    private static Stream<NimStatement> codeStatements(NimStatement statement) {
        return NimCall.of(statement)
                .filter(call -> PAGE_SCOPE_BLOCKS.contains(call.name()))
                .map(call -> call.block().children().stream())
                .orElse(Stream.of(statement));
    }
}
