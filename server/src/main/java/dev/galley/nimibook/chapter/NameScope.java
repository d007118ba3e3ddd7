package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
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

/**
 * Tracks which names a page's code can use without nimib. A name is <em>unavailable</em> if nimib defines it, or if
 * code that could not be converted defines or assigns it. A few of nimib's names can be replaced, by importing a
 * standard module or by a one-line template: {@link #prelude} supplies the replacements.
 */
final class NameScope {
    private static final Set<String> NIMIB_NAMES = names("""
            nb nimib nimibook useNimibook nimibCode NbDoc NbBlock newNbBlock newNbCodeBlock newNbSlimBlock captureStdout
            nbDoc nbBlock nbHomeDir nbInit nbInitMd nbInitPython nbSave nbShow nbText nbTextWithCode nbCode nbCodeSkip
            nbCodeInBlock nbCodeAnd nbCodeDisplay nbCapture nbClearOutput nbImage nbVideo nbAudio nbFile nbRawHtml
            nbRawOutput nbDiv nbPython nbJsFromCode nbJsFromCodeInBlock nbJsFromCodeGlobal nbJsFromCodeOwnFile
            nbJsFromString nbCodeToJs nbKaraxCode nbHappyxCode nbJsShowSource nbThisFile nbThisDir nbSrcDir
            AbsoluteDir AbsoluteFile RelativeDir RelativeFile findNimbleDir moduleAvailable highlightNim
            cliHelp nimibookCli initBookWithToc BookConfig emptySrcFile""");

    /** The standard modules that nimib and nimibook re-export, each with the names that show a page needs it. */
    private static final Map<String, Set<String>> REEXPORTED_MODULES = Map.of(
            "sugar", names("=> -> dup collect dump capture"),
            "tables", names("""
                    Table TableRef OrderedTable CountTable toTable newTable initTable toOrderedTable initOrderedTable
                    toCountTable initCountTable"""),
            "os", names("""
                    sleep getEnv putEnv existsEnv fileExists dirExists createDir removeDir removeFile copyFile moveFile
                    getCurrentDir getTempDir walkDir walkDirRec walkFiles splitFile joinPath parentDir extractFilename
                    changeFileExt execShellCmd"""));

    private static final Set<String> ROUTINE_KEYWORDS = names("proc func template macro iterator method converter");
    private static final Set<String> SECTION_KEYWORDS = names("let var const type");
    /** The tokens that may precede a variable that is being modified. */
    private static final Set<String> MUTATION_PREFIXES = names(": ; inc dec add incl excl swap sort");

    private static final Set<String> ASSIGNMENTS = names("= += -= *= /= &=");

    private static final Pattern BLOCK_NAME = Pattern.compile("nb[A-Z_]");
    private static final Pattern FORMAT_FIELD = Pattern.compile("\\{[^{}]*+}");
    private static final Pattern WORD = Pattern.compile("(?<![\\w.])\\w++");

    private final Set<String> unavailable = new HashSet<>();
    private final Set<String> unavailableRoutines = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> aliases = new HashSet<>();
    private final Set<String> importedModules = new HashSet<>();
    private final Set<String> requiredModules = new TreeSet<>();
    private final Map<String, String> prefixTemplates = new TreeMap<>();

    private static Set<String> names(String list) {
        return Stream.of(list.split("\\s")).map(NimToken::normalizeName).collect(Collectors.toUnmodifiableSet());
    }

    /** The first unavailable name that {@code code} uses, as it is spelt there. */
    Optional<String> firstUnavailableName(NimStatement code) {
        Set<String> definedHere = code.children().stream()
                .flatMap(statement -> declaredNames(statement).stream())
                .collect(Collectors.toSet());
        for (int i = 0; i < code.tokens().size(); i++) {
            for (String spelling : namesAt(code, i)) {
                String name = NimToken.normalizeName(spelling);
                if (!defined.contains(name)
                        && !definedHere.contains(name)
                        && (NIMIB_NAMES.contains(name) || unavailable.contains(name))) {
                    return Optional.of(spelling);
                }
            }
        }
        // Other packages add blocks that also need nimib, and follow nimib's naming, as in nbChart.
        return NimCall.of(code)
                .filter(call -> !defined.contains(call.name()))
                .map(call -> code.tokens().get(0).source())
                .filter(name -> BLOCK_NAME.matcher(name).lookingAt());
    }

    /** The token's name, or the names between the braces of a string that is formatted. */
    private List<String> namesAt(NimStatement code, int index) {
        NimToken token = code.tokens().get(index);
        if (token.isName()) {
            return code.has(index - 1, ".") && !isCallable(token.value()) ? List.of() : List.of(token.source());
        }
        boolean formatted = token.isString()
                && index > 0
                && token.touchesPrevious()
                && (code.has(index - 1, "&")
                        || code.has(index - 1, "fmt")
                        || ConstantEvaluator.FORMATTING_PREFIXES.contains(
                                code.tokens().get(index - 1).value()));
        return !formatted
                ? List.of()
                : FORMAT_FIELD
                        .matcher(token.value())
                        .results()
                        .flatMap(field -> WORD.matcher(field.group()).results())
                        .map(MatchResult::group)
                        .toList();
    }

    /** Whether a name after a dot is a call or a conversion, as in {@code path.AbsoluteDir}, rather than a field. */
    private boolean isCallable(String name) {
        return unavailableRoutines.contains(name) || (NIMIB_NAMES.contains(name) && !name.equals("nb"));
    }

    /** Records the names that {@code code} defines for the rest of the page. */
    void define(NimStatement code) {
        for (NimStatement statement : code.children()) {
            defined.addAll(declaredNames(statement));
            if (statement.has(0, "var") || statement.has(0, "let")) {
                variables.addAll(declaredNames(statement));
            }
        }
    }

    boolean defines(String name) {
        return defined.contains(name);
    }

    /** Records a template that is another name for {@code nbCodeInBlock}. */
    void addAlias(String name) {
        aliases.add(name);
        markUnavailable(name);
    }

    boolean isAlias(String name) {
        return aliases.contains(name);
    }

    /** Whether {@code code} declares one of the page's names again, or looks as if it changes one of its variables. */
    boolean isModifiedBy(NimStatement code) {
        List<NimToken> tokens = code.tokens();
        return code.children().stream()
                        .flatMap(statement -> declaredNames(statement).stream())
                        .anyMatch(defined::contains)
                || IntStream.range(0, tokens.size())
                        .filter(i -> tokens.get(i).isName()
                                && variables.contains(tokens.get(i).value()))
                        .anyMatch(i -> i == 0
                                || tokens.get(i).startsLine()
                                || MUTATION_PREFIXES.contains(tokens.get(i > 1 && code.has(i - 1, "(") ? i - 2 : i - 1)
                                        .value()));
    }

    /** Records the re-exported modules and the string prefixes that {@code code} needs in order to run. */
    void recordDependencies(NimStatement code) {
        for (NimToken token : code.tokens()) {
            String name = token.isString() ? "" : token.value();
            REEXPORTED_MODULES.forEach((module, names) -> {
                if (names.contains(name) && !defined.contains(name)) {
                    requiredModules.add(module);
                }
            });
        }
        for (int i = 1; i < code.tokens().size(); i++) {
            NimToken prefix = code.tokens().get(i - 1);
            if (prefix.isName() && code.tokens().get(i).isString() && !defined.contains(prefix.value())) {
                addPrefixTemplate(prefix);
            }
        }
    }

    private void addPrefixTemplate(NimToken prefix) {
        boolean formats = ConstantEvaluator.FORMATTING_PREFIXES.contains(prefix.value());
        if (formats || ConstantEvaluator.HIGHLIGHT_PREFIXES.contains(prefix.value())) {
            prefixTemplates.put(
                    prefix.value(), "template " + prefix.source() + "(s: string): string = " + (formats ? "&s" : "s"));
        }
        if (formats) {
            requiredModules.add("strformat");
        }
    }

    /** Marks the names that {@code code} defines as unavailable, because the code will not run. */
    void markUnavailable(NimStatement code) {
        for (NimStatement statement : code.children()) {
            declaredNames(statement).forEach(this::markUnavailable);
            if (ROUTINE_KEYWORDS.stream().anyMatch(keyword -> statement.has(0, keyword))) {
                unavailableRoutines.addAll(declaredNames(statement));
            }
        }
    }

    /**
     * Marks the variables that {@code code} assigns or adds to as unavailable. The code will not run, so the variables
     * would have the wrong values.
     */
    void markAssignedUnavailable(NimStatement code) {
        List<NimToken> tokens = code.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            NimToken token = tokens.get(i);
            boolean first = token.depth() == 0 && (i == 0 || token.startsLine() || code.has(i - 1, ":"));
            boolean assigned = (i + 1 < tokens.size()
                            && ASSIGNMENTS.contains(tokens.get(i + 1).source()))
                    || (code.has(i + 1, ".") && code.has(i + 2, "add"));
            boolean changed = (first && assigned) || code.has(i - 1, "inc") || code.has(i - 1, "dec");
            if (changed && token.isName() && variables.contains(token.value())) {
                markUnavailable(token.value());
            }
        }
    }

    void markUnavailable(String name) {
        unavailable.add(name);
        defined.remove(name);
    }

    /** Adds the defined and the unavailable names of an imported module. */
    void inherit(NameScope module) {
        module.unavailable.forEach(this::markUnavailable);
        unavailableRoutines.addAll(module.unavailableRoutines);
        defined.addAll(module.defined);
        variables.addAll(module.variables);
        aliases.addAll(module.aliases);
    }

    /** Records an import, and returns false if the module was already imported. */
    boolean addImport(String module) {
        return importedModules.add(module);
    }

    void requireModule(String module) {
        requiredModules.add(module);
    }

    /** The imports and templates that replace what the page's code used from nimib. */
    List<String> prelude() {
        return Stream.concat(
                        requiredModules.stream()
                                .filter(module ->
                                        !importedModules.contains(module) && !importedModules.contains("std/" + module))
                                .map(module -> "import std/" + module),
                        prefixTemplates.values().stream())
                .toList();
    }

    /** The names that a statement declares for later statements. */
    static List<String> declaredNames(NimStatement statement) {
        List<NimToken> tokens = statement.tokens();
        List<String> names = new ArrayList<>();
        if (tokens.size() > 1 && ROUTINE_KEYWORDS.contains(tokens.get(0).value())) {
            names.add(tokens.get(1).value());
        } else if (tokens.size() > 1 && SECTION_KEYWORDS.contains(tokens.get(0).value())) {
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
