package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.files.NimFile;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether code uses nimib, which the code blocks of a Markdown chapter run without. */
final class NimibNames {
    /** The names that read or change the blocks of a page. */
    private static final Set<String> BLOCK_NAMES = normalized("""
            nimibCode newNbBlock newNbCodeBlock newNbSlimBlock nbBlock nbShow nbText nbTextWithCode nbCode nbCodeSkip
            nbCodeInBlock nbCodeAnd nbCodeDisplay nbCapture nbClearOutput nbImage nbVideo nbAudio nbFile nbRawHtml
            nbRawOutput nbDiv nbPython nbJsFromCode nbJsFromCodeInBlock nbJsFromCodeGlobal nbJsFromCodeOwnFile
            nbJsFromString nbCodeToJs nbKaraxCode nbHappyxCode nbJsShowSource NbBlock useLatex""");

    /** The other names that nimib and nimibook define, or export from modules other than {@link #EXPORTED_MODULES}. */
    private static final Set<String> OTHER_NAMES = normalized("""
            nb nimib nimibook useNimibook NbDoc captureStdout nbDoc nbHomeDir nbInit nbInitMd nbInitPython nbSave
            nbThisFile nbThisDir nbSrcDir AbsoluteDir AbsoluteFile RelativeDir RelativeFile findNimbleDir relPath
            moduleAvailable highlightNim cliHelp nimibookCli initBook initBookWithToc BookConfig emptySrcFile
            md fmd hlMd hlMdF hlHtml hlHtmlF hlPy hlPyF hlNim hlNimF hlJs hlJsF hlCss hlCssF
            newContext castValue toJson fromJson jsonTo initOptParser getopt""");

    /** The standard modules that a page gets from nimib and nimibook, as an import. */
    static final String EXPORTED_MODULES = "import std/[os, sugar, tables]";

    private static final Pattern FORMAT_FIELD = Pattern.compile("\\{[^{}]*+}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private NimibNames() {}

    static Set<String> normalized(String names) {
        return Stream.of(names.split("\\s")).map(NimToken::normalizeName).collect(Collectors.toUnmodifiableSet());
    }

    /** The names that a token may use, as they are spelt: its own, or those between the braces of a string. */
    static Stream<String> spelledIn(NimToken token) {
        if (token.isString()) {
            return FORMAT_FIELD
                    .matcher(token.value())
                    .results()
                    .flatMap(field -> WORD.matcher(field.group()).results())
                    .map(MatchResult::group);
        }
        return token.isName() ? Stream.of(token.source()) : Stream.empty();
    }

    /** The normalized names that {@code code} may use. */
    static Stream<String> namesIn(NimStatement code) {
        return code.tokens().stream().flatMap(NimibNames::spelledIn).map(NimToken::normalizeName);
    }

    static boolean isNimibName(String name) {
        return isBlockName(name) || OTHER_NAMES.contains(name);
    }

    static boolean isBlockName(String name) {
        return BLOCK_NAMES.contains(name);
    }

    /** Whether a module imports nimib, or has a template that counts on the page to import nimib. */
    static boolean isUsedBy(NimFile module) {
        return namesIn(module.code())
                .anyMatch(name -> isBlockName(name) || name.equals("nimib") || name.equals("nimibook"));
    }
}
