package dev.galley.nimibook.convert;

import dev.galley.nimibook.nim.ConstantEvaluator;
import dev.galley.nimibook.nim.NimCall;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimToken;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names in a page's code stand for once nimib is gone: which are lost, and which can be had another way. */
public final class NameScope {
    private static final Set<String> NIMIB = names("""
            nb nimib nimibook useNimibook nimibCode NbDoc NbBlock newNbBlock newNbCodeBlock newNbSlimBlock captureStdout
            nbDoc nbBlock nbHomeDir nbInit nbInitMd nbInitPython nbSave nbShow nbText nbTextWithCode nbCode nbCodeSkip
            nbCodeInBlock nbCodeAnd nbCodeDisplay nbCapture nbClearOutput nbImage nbVideo nbAudio nbFile nbRawHtml
            nbRawOutput nbDiv nbPython nbJsFromCode nbJsFromCodeInBlock nbJsFromCodeGlobal nbJsFromCodeOwnFile
            nbJsFromString nbCodeToJs nbKaraxCode nbHappyxCode nbJsShowSource nbThisFile nbThisDir nbSrcDir
            AbsoluteDir AbsoluteFile RelativeDir RelativeFile findNimbleDir moduleAvailable highlightNim
            cliHelp nimibookCli initBookWithToc BookConfig emptySrcFile""");

    /** The standard modules that nimib and nimibook pass on to a page, each with names that show it is needed. */
    private static final Map<String, Set<String>> PASSED_ON = Map.of(
            "sugar", names("=> -> dup collect dump capture"),
            "tables", names("""
                    Table TableRef OrderedTable CountTable toTable newTable initTable toOrderedTable initOrderedTable
                    toCountTable initCountTable"""),
            "os", names("""
                    sleep getEnv putEnv existsEnv fileExists dirExists createDir removeDir removeFile copyFile moveFile
                    getCurrentDir getTempDir walkDir walkDirRec walkFiles splitFile joinPath parentDir extractFilename
                    changeFileExt execShellCmd"""));

    private static final Set<String> ROUTINES = names("proc func template macro iterator method converter");
    private static final Set<String> SECTIONS = names("let var const type");
    /** What may come before a variable that a statement changes. */
    private static final Set<String> CHANGES = names(": ; inc dec add incl excl swap sort");

    private static final Set<String> ASSIGNMENTS = names("= += -= *= /= &=");

    private static final Pattern BLOCK_NAME = Pattern.compile("nb[A-Z_]");
    private static final Pattern FIELD = Pattern.compile("\\{[^{}]*+}");
    private static final Pattern WORD = Pattern.compile("(?<![\\w.])\\w++");

    private final Set<String> lost = new HashSet<>();
    private final Set<String> lostRoutines = new HashSet<>();
    private final Set<String> own = new HashSet<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> aliases = new HashSet<>();
    private final Set<String> imported = new HashSet<>();
    private final Set<String> wanted = new TreeSet<>();
    private final Map<String, String> marks = new TreeMap<>();

    private static Set<String> names(String list) {
        return Stream.of(list.split("\\s")).map(NimToken::normal).collect(Collectors.toUnmodifiableSet());
    }

    /** The first name in {@code code} that is nimib's, or that unconverted code defines. */
    Optional<String> missing(NimStatement code) {
        Set<String> defined = code.children().stream()
                .flatMap(statement -> declared(statement).stream())
                .collect(Collectors.toSet());
        for (int i = 0; i < code.tokens().size(); i++) {
            for (String written : namesAt(code, i)) {
                String name = NimToken.normal(written);
                if (!own.contains(name) && !defined.contains(name) && (NIMIB.contains(name) || lost.contains(name))) {
                    return Optional.of(written);
                }
            }
        }
        // Other packages add blocks, and name them as nimib does.
        return NimCall.of(code)
                .filter(call -> !own.contains(call.name()))
                .map(call -> code.tokens().get(0).written())
                .filter(name -> BLOCK_NAME.matcher(name).lookingAt());
    }

    /** The token's name, or the names between the braces of a string that is formatted. */
    private List<String> namesAt(NimStatement code, int index) {
        NimToken token = code.tokens().get(index);
        if (token.isName()) {
            return code.has(index - 1, ".") && !isCallable(token.value()) ? List.of() : List.of(token.written());
        }
        boolean formatted = token.isString()
                && index > 0
                && token.touchesPrevious()
                && (code.has(index - 1, "&")
                        || code.has(index - 1, "fmt")
                        || ConstantEvaluator.FORMATTING_MARKS.contains(
                                code.tokens().get(index - 1).value()));
        return !formatted
                ? List.of()
                : FIELD.matcher(token.value())
                        .results()
                        .flatMap(field -> WORD.matcher(field.group()).results())
                        .map(MatchResult::group)
                        .toList();
    }

    /** Whether the name after a dot is a call or a conversion, as in {@code path.AbsoluteDir}, and no field. */
    private boolean isCallable(String name) {
        return lostRoutines.contains(name) || (NIMIB.contains(name) && !name.equals("nb"));
    }

    /** Notes code whose definitions the rest of the page sees. */
    void define(NimStatement code) {
        for (NimStatement statement : code.children()) {
            own.addAll(declared(statement));
            if (statement.has(0, "var") || statement.has(0, "let")) {
                variables.addAll(declared(statement));
            }
        }
    }

    boolean defines(String name) {
        return own.contains(name);
    }

    /** Notes a template that stands for {@code nbCodeInBlock}. */
    void alias(String name) {
        aliases.add(name);
        lose(name);
    }

    boolean isAlias(String name) {
        return aliases.contains(name);
    }

    /** Whether {@code code} declares one of the page's names again, or looks as if it changes one of its variables. */
    boolean isTouchedBy(NimStatement code) {
        List<NimToken> tokens = code.tokens();
        return code.children().stream()
                        .flatMap(statement -> declared(statement).stream())
                        .anyMatch(own::contains)
                || IntStream.range(0, tokens.size())
                        .filter(i -> tokens.get(i).isName()
                                && variables.contains(tokens.get(i).value()))
                        .anyMatch(i -> i == 0
                                || tokens.get(i).startsLine()
                                || CHANGES.contains(tokens.get(i > 1 && code.has(i - 1, "(") ? i - 2 : i - 1)
                                        .value()));
    }

    /** Notes code that will run. */
    void keep(NimStatement code) {
        for (NimToken token : code.tokens()) {
            String name = token.isString() ? "" : token.value();
            PASSED_ON.forEach((module, names) -> {
                if (names.contains(name) && !own.contains(name)) {
                    wanted.add(module);
                }
            });
        }
        for (int i = 1; i < code.tokens().size(); i++) {
            NimToken mark = code.tokens().get(i - 1);
            if (mark.isName() && code.tokens().get(i).isString() && !own.contains(mark.value())) {
                standIn(mark);
            }
        }
    }

    private void standIn(NimToken mark) {
        boolean formats = ConstantEvaluator.FORMATTING_MARKS.contains(mark.value());
        if (formats || ConstantEvaluator.MARKS.contains(mark.value())) {
            marks.put(mark.value(), "template " + mark.written() + "(s: string): string = " + (formats ? "&s" : "s"));
        }
        if (formats) {
            wanted.add("strformat");
        }
    }

    /** Notes code that will not run, so that what it defines is missing. */
    void lose(NimStatement code) {
        for (NimStatement statement : code.children()) {
            declared(statement).forEach(this::lose);
            if (ROUTINES.stream().anyMatch(keyword -> statement.has(0, keyword))) {
                lostRoutines.addAll(declared(statement));
            }
        }
    }

    /** Notes code that will not run, so that the variables it assigns or adds to would have the wrong value. */
    void loseChanged(NimStatement code) {
        List<NimToken> tokens = code.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            NimToken token = tokens.get(i);
            boolean first = token.depth() == 0 && (i == 0 || token.startsLine() || code.has(i - 1, ":"));
            boolean assigned = (i + 1 < tokens.size()
                            && ASSIGNMENTS.contains(tokens.get(i + 1).written()))
                    || (code.has(i + 1, ".") && code.has(i + 2, "add"));
            boolean changed = (first && assigned) || code.has(i - 1, "inc") || code.has(i - 1, "dec");
            if (changed && token.isName() && variables.contains(token.value())) {
                lose(token.value());
            }
        }
    }

    void lose(String name) {
        lost.add(name);
        own.remove(name);
    }

    /** Takes over what an imported module has defined and lost. */
    void inherit(NameScope module) {
        module.lost.forEach(this::lose);
        lostRoutines.addAll(module.lostRoutines);
        own.addAll(module.own);
        variables.addAll(module.variables);
        aliases.addAll(module.aliases);
    }

    /** Notes an import. False if it is a repeat. */
    boolean imported(String module) {
        return imported.add(module);
    }

    void want(String module) {
        wanted.add(module);
    }

    /** The lines of Nim that stand in for nimib. */
    List<String> prelude() {
        return Stream.concat(
                        wanted.stream()
                                .filter(module -> !imported.contains(module) && !imported.contains("std/" + module))
                                .map(module -> "import std/" + module),
                        marks.values().stream())
                .toList();
    }

    /** The names that a statement defines for those after it. */
    static List<String> declared(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        List<String> names = new ArrayList<>();
        if (tokens.size() > 1 && ROUTINES.contains(tokens.get(0).value())) {
            names.add(tokens.get(1).value());
        } else if (tokens.size() > 1 && SECTIONS.contains(tokens.get(0).value())) {
            for (NimStatement definition : statement.after(0).children()) {
                definition.tokens().stream()
                        .takeWhile(token -> !token.is("=") && !token.is(":") && !token.is("[") && !token.is("{"))
                        .filter(NimToken::isName)
                        .forEach(name -> names.add(name.value()));
            }
        }
        return names;
    }
}
