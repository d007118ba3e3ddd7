package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.support.RelativePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks that the code of a page does the same in Markdown's blocks, which run without nimib and see only the files
 * that they declare.
 */
final class RunnableCode {
    /** The procedures that open a file, which can be declared as an input only if its path is a literal. */
    private static final Set<String> READERS = NimibNames.normalized(
            "readFile readLines lines open newFileStream openFileStream parseFile loadConfig staticRead slurp fileExists");

    /** The procedures whose results depend on where the page is, or on files that no string names. */
    private static final Set<String> EXPLORERS = NimibNames.normalized("""
            walkDir walkDirRec walkFiles walkDirs walkPattern setCurrentDir currentSourcePath instantiationInfo
            getProjectPath getAppDir getAppFilename execCmd execCmdEx execProcess execShellCmd startProcess staticExec
            gorge gorgeEx""");

    private final BookRoutines routines = new BookRoutines();
    private final Set<String> unavailableNames = new HashSet<>();
    private final Map<String, List<NimStatement>> optionalDeclarations = new HashMap<>();
    private final Set<NimStatement> needed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> declaredNames = new HashSet<>();
    private final List<NimToken> tokens = new ArrayList<>();
    private final Map<String, Integer> stringLines = new LinkedHashMap<>();

    /** The routines that the chapter leaves out, and that its code therefore cannot call. */
    BookRoutines routines() {
        return routines;
    }

    /** Records a name whose declaration the chapter cannot keep. */
    void markUnavailable(String name) {
        unavailableNames.add(name);
    }

    /** Records a declaration that is left out of the chapter unless code that runs uses one of its names. */
    void addOptional(NimStatement declaration) {
        declaration
                .declaredNames()
                .forEach(name -> optionalDeclarations
                        .computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(declaration));
    }

    boolean isNeeded(NimStatement declaration) {
        return needed.contains(declaration);
    }

    /** Whether {@code code} uses nimib, or a routine that does. */
    boolean usesNimib(NimStatement code) {
        return NimibNames.namesIn(code).anyMatch(this::isUnavailable);
    }

    private boolean isUnavailable(String name) {
        return unavailableNames.contains(name)
                || !routines.named(name).isEmpty()
                || (NimibNames.isNimibName(name) && !declaredNames.contains(name));
    }

    /** Adds code that the chapter keeps, with the optional declarations that it uses. */
    void add(NimStatement code) throws UnconvertibleException {
        Deque<NimStatement> pending = new ArrayDeque<>(List.of(code));
        while (!pending.isEmpty()) {
            NimStatement next = pending.removeFirst();
            next.children().forEach(statement -> declaredNames.addAll(statement.declaredNames()));
            for (int i = 0; i < next.tokens().size(); i++) {
                check(next, i);
            }
            tokens.addAll(next.tokens());
            NimibNames.namesIn(next)
                    .flatMap(name -> Stream.ofNullable(optionalDeclarations.remove(name)))
                    .flatMap(List::stream)
                    .filter(needed::add)
                    .forEach(pending::add);
        }
    }

    private void check(NimStatement code, int index) throws UnconvertibleException {
        NimToken token = code.tokens().get(index);
        Optional<String> unavailable = NimibNames.spelledIn(token)
                .filter(name -> isUnavailable(NimToken.normalizeName(name)))
                .findFirst();
        if (unavailable.isPresent()) {
            throw new UnconvertibleException(
                    token.line(), "its code uses " + unavailable.get() + ", which needs nimib");
        } else if (token.isString()) {
            stringLines.putIfAbsent(RelativePaths.normalize(token.value()), token.line());
        } else if (token.isName()
                && !declaredNames.contains(token.value())
                && (EXPLORERS.contains(token.value()) || readsComputedPath(code, index))) {
            throw new UnconvertibleException(token.line(), token.source() + " uses files that only Nim can name");
        }
    }

    private static boolean readsComputedPath(NimStatement code, int index) {
        boolean isMethod = code.has(index - 1, ".");
        boolean mayBeVariable = code.has(index, "lines") && !isMethod && !code.has(index + 1, "(");
        return READERS.contains(code.tokens().get(index).value())
                && !mayBeVariable
                && !(isMethod && isWholeLiteral(code, index - 2))
                && !isWholeLiteral(code, code.has(index + 1, "(") ? index + 2 : index + 1);
    }

    private static boolean isWholeLiteral(NimStatement code, int index) {
        return index >= 0
                && index < code.tokens().size()
                && code.tokens().get(index).isString()
                && Stream.of("&", "/", "%", "fmt")
                        .noneMatch(operator -> code.has(index - 1, operator) || code.has(index + 1, operator));
    }

    boolean declares(String name) {
        return declaredNames.contains(name);
    }

    /** Whether the code so far has a string that is {@code path}, and so may read or write that file. */
    boolean names(String path) {
        return stringLines.containsKey(RelativePaths.normalize(path));
    }

    /** The first line of each string in the code, by the string as a normalized path. */
    Map<String, Integer> stringLines() {
        return Collections.unmodifiableMap(stringLines);
    }

    /** All the code that the chapter keeps. */
    NimStatement all() {
        return NimStatement.of(tokens);
    }
}
