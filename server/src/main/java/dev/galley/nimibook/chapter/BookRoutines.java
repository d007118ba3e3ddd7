package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Problem;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimRoutine;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The routines of a book that use nimib, such as its own blocks and its theme. The converted page does not contain them,
 * so this class tells what a call of one would do to the page.
 */
final class BookRoutines {
    /** The fields of nimib's document that hold the blocks or say how they are rendered. */
    private static final Set<String> BLOCK_FIELDS = NimibNames.normalized("blk blocks renderPlans renderProcs");

    /** The keys of the partials and settings that change how blocks or formulas are rendered. */
    private static final Pattern BLOCK_KEY = Pattern.compile("nb[A-Z]\\w*+|latex|mathjax_support");

    private final Map<String, List<Declared>> byName = new HashMap<>();

    /** @param constants the scope that the routine is declared in */
    record Declared(NimRoutine routine, Path file, ConstantEvaluator constants) {
        /** Whether the routine only puts its argument in an {@code nbCode} in a {@code block:}. */
        boolean isCodeInBlock() {
            List<String> words = routine.body().tokens().stream()
                    .map(NimToken::value)
                    .filter(value -> !value.matches("[:()]"))
                    .toList();
            return routine.parameters().size() == 1
                    && words.equals(List.of(
                            "block",
                            "nbcode",
                            routine.parameters().keySet().iterator().next()));
        }

        Problem unusedThemeNote(ImportContext context) {
            return context.reader()
                    .location(file, routine.line())
                    .note("this theme is not carried over")
                    .withHint("Galley has templates of its own, which galley init --theme copies for editing");
        }
    }

    void add(NimRoutine routine, Path file, ConstantEvaluator constants) {
        byName.computeIfAbsent(routine.name(), absent -> new ArrayList<>()).add(new Declared(routine, file, constants));
    }

    /** Every overload of the routine with this normalized name. */
    List<Declared> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Whether {@code code}, or a routine that it leads to, may add a block to the page or change one. */
    boolean mayChangeBlocks(NimStatement code) {
        Set<String> seen = new HashSet<>();
        Deque<NimStatement> pending = new ArrayDeque<>(List.of(code));
        while (!pending.isEmpty()) {
            NimStatement next = pending.removeFirst();
            List<String> names = NimibNames.namesIn(next).filter(seen::add).toList();
            if (names.stream().anyMatch(name -> NimibNames.isBlockName(name) || BLOCK_FIELDS.contains(name))
                    || next.tokens().stream()
                            .anyMatch(token -> token.isString()
                                    && BLOCK_KEY.matcher(token.value()).matches())) {
                return true;
            }
            names.forEach(name ->
                    named(name).forEach(found -> pending.add(found.routine().body())));
        }
        return false;
    }
}
