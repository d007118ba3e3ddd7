package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Limits;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.files.ModuleResolver;
import dev.galley.nimibook.files.NimFile;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.run.model.CodeCell;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Walks the statements of one nimib document, and chooses how each is converted. It plans no file, so a page can be given
 * up at any point. A method that returns a boolean returns false if the statement is not in a form that it converts.
 */
final class NimPageConverter {
    /** Bounds the work for templates that each call the next several times. */
    private static final int MAX_TEMPLATE_CALLS = 10_000;

    private static final Set<String> NIMIB_THEMES = Set.of("usenimibook", "usedefault", "notheme");

    private final NimFile page;
    private final ImportContext context;
    private final ChapterBuilder chapter;
    private final FileBlockConverter files;
    private final BookRoutines routines;
    private final ConstantEvaluator globals;
    private final CodeConverter codeBlocks;
    private final ImportConverter imports;
    private final Set<String> scopeNames = new HashSet<>();

    private int templateCalls;
    private int savedBlockCount = -1;

    NimPageConverter(
            NimFile page, ModuleResolver modules, ChapterBuilder chapter, RunnableCode code, FileBlockConverter files) {
        this.page = page;
        this.context = files.context();
        this.chapter = chapter;
        this.files = files;
        this.routines = code.routines();
        this.globals = new ConstantEvaluator(files::readText);
        this.codeBlocks = new CodeConverter(chapter, code);
        this.imports = new ImportConverter(page, modules, routines, globals);
    }

    /** Fills the chapter. */
    void convert() throws UnconvertibleException {
        globals.define("getprojectpath", page.folder().toString());
        convertAll(page.code(), NimScope.topLevel(globals, page.file()));
        boolean mayDelegate = chapter.runsNim() || savedBlockCount < 0;
        if (chapter.shownBlockCount() == 0 && mayDelegate && imports.mayImportPackage()) {
            throw new UnconvertibleException(0, "only Nim can tell what it shows");
        }
        if (savedBlockCount >= 0 && savedBlockCount < chapter.shownBlockCount()) {
            throw new UnconvertibleException(0, "it has blocks after nbSave");
        }
        chapter.checkLinkLabels();
        files.checkFiles();
        if (chapter.runsNim()) {
            imports.checkNoneIsOmitted();
            chapter.prependHiddenCode(Stream.concat(Stream.of(NimibNames.EXPORTED_MODULES), files.prelude())
                    .collect(Collectors.joining("\n")));
        }
    }

    private void convertAll(NimStatement block, NimScope scope) throws UnconvertibleException {
        for (NimStatement statement : block.children()) {
            Optional<NimImport> imported = NimImport.of(statement).filter(any -> !scope.isInTemplate());
            Optional<NimCall> call = NimCall.of(statement);
            if (scope.depth() > Limits.MAX_CONTENTS_DEPTH || templateCalls > MAX_TEMPLATE_CALLS) {
                throw new UnconvertibleException(
                        scope.lineOf(statement), "its blocks or templates are nested too deeply");
            } else if (statement.tokens().isEmpty()) {
                keepComments(statement, scope);
            } else if (imported.isPresent()) {
                String kept = imports.convert(imported.get());
                if (!kept.isEmpty()) {
                    chapter.addDeclaration(scope.fenceInfo(), kept, () -> true);
                }
            } else if (!convertAssignment(statement, scope)
                    && !(call.isPresent() && convertCall(call.get(), statement, scope))) {
                codeBlocks.convertHidden(statement, scope);
            }
        }
    }

    private boolean convertAssignment(NimStatement statement, NimScope scope) {
        Optional<String> title = assignedString(statement, scope, "nb", ".", "title");
        title.ifPresent(chapter::setTitle);
        return title.isPresent()
                || assignedString(statement, scope, "nb", ".", "blk", ".", "code")
                        .map(chapter::replaceCode)
                        .orElse(false);
    }

    /** The constant string that {@code statement} assigns to {@code target}, if it is such an assignment. */
    private static Optional<String> assignedString(NimStatement statement, NimScope scope, String... target) {
        boolean matches = statement.has(target.length, "=")
                && IntStream.range(0, target.length).allMatch(i -> statement.has(i, target[i]));
        return matches ? scope.constants().evaluateString(statement.after(target.length)) : Optional.empty();
    }

    private boolean convertCall(NimCall call, NimStatement statement, NimScope scope) throws UnconvertibleException {
        String name =
                call.name().equals("nb.uselatex") ? "uselatex" : call.name().replace(".", "");
        if (!routines.named(name).isEmpty()) {
            return convertTemplateCall(call, routines.named(name), statement, scope);
        }
        return switch (name) {
            case "nbcode" -> codeBlocks.convertBlock(call, scope, true);
            case "nbcodeinblock" -> codeBlocks.convertBlock(call, scope.block(CodeCell.OWN_SCOPE), true);
            case "nbcapture" -> codeBlocks.convertBlock(call, scope, false);
            case "nbcodeskip" -> convertListing(call, scope);
            case "nbshow" -> call.isBare() || codeBlocks.convertShownValue(call, scope);
            case "nbfile" -> {
                files.convertFile(call, scope.constants(), scope.lineOf(statement));
                yield true;
            }
            case "nimibcode" -> {
                boolean isShown = convertListing(call, scope);
                if (isShown) {
                    convertAll(call.soleArgument().orElseThrow(), scope.deeper());
                }
                yield isShown;
            }
            case "when" ->
                isMainModuleGuard(statement) && !scope.isInTemplate() && convertBody(call.block(), scope.deeper());
            case "block" -> convertBody(call.block(), scope.block(scopeName(statement)));
            default ->
                convertCodelessBlock(name, call, scope, scope.lineOf(statement)) && keepComments(statement, scope);
        };
    }

    /** Converts a block without Nim code. Such a block cannot hold comments, so the caller adds them after it. */
    private boolean convertCodelessBlock(String name, NimCall call, NimScope scope, int line)
            throws UnconvertibleException {
        switch (name) {
            case "nbtext", "nbtextwithcode" -> chapter.addProse(text(call, scope, line), any -> line);
            case "nbrawhtml", "nbrawoutput" ->
                chapter.addProse(RawHtmlConverter.convert(text(call, scope, line)), any -> line);
            case "nbpython" -> chapter.addRunBlock("python run", true, text(call, scope, line));
            case "nbinit" -> convertInit(call, scope, line);
            case "nbsave" -> savedBlockCount = chapter.shownBlockCount();
            case "uselatex" -> chapter.useMath();
            case "nbimage" -> files.convertMedia(MediaCall.of("img", call, scope.constants(), line), line);
            case "nbvideo" -> files.convertMedia(MediaCall.of("video", call, scope.constants(), line), line);
            case "nbaudio" -> files.convertMedia(MediaCall.of("audio", call, scope.constants(), line), line);
            default -> {
                return name.equals("nbclearoutput")
                        ? chapter.clearOutput()
                        : name.equals("nbusenimibook") || name.equals("nbinitpython");
            }
        }
        return true;
    }

    private static String text(NimCall call, NimScope scope, int line) throws UnconvertibleException {
        return call.soleArgument()
                .flatMap(scope.constants()::evaluateString)
                .orElseThrow(() -> new UnconvertibleException(line, "only Nim can work out this text"));
    }

    /** Accepts a theme of the book's if the theme only frames the page, as Galley's own theme does in its place. */
    private void convertInit(NimCall call, NimScope scope, int line) throws UnconvertibleException {
        Map<String, NimStatement> arguments =
                call.bind(0, "theme", "backend", "thisfilerel").orElse(Map.of());
        NimStatement theme = arguments.get("theme");
        String themeName = theme == null
                ? "usedefault"
                : theme.tokens().get(theme.tokens().size() - 1).value();
        boolean onlyFrames = routines.named(themeName).isEmpty()
                ? NIMIB_THEMES.contains(themeName)
                : theme != null && !routines.mayChangeBlocks(theme);
        if (!onlyFrames || arguments.containsKey("backend") || chapter.shownBlockCount() > 0) {
            throw new UnconvertibleException(line, "this nbInit may change the page's blocks");
        }
        routines.named(themeName).forEach(own -> context.problems().add(own.unusedThemeNote(context)));
        files.enterHomeDir();
        globals.define("nb.srcdir", context.srcDir().toString());
        globals.define("nb.homedir", context.homeDir().toString());
        NimStatement relative = arguments.get("thisfilerel");
        Optional<Path> thisFile = relative == null
                ? Optional.of(scope.file())
                : scope.constants().evaluateString(relative).flatMap(path -> context.resolve(context.srcDir(), path));
        thisFile.ifPresent(file -> {
            globals.define("nb.thisfile", file.toString());
            globals.define("nb.thisdir", FileNames.parent(file).toString());
            context.readText(file).ifPresent(source -> globals.define("nb.source", source));
            context.usedFiles().add(file);
        });
    }

    /** Converts the body of a template in place of a call, so that everything which the template adds is kept. */
    private boolean convertTemplateCall(
            NimCall call, List<BookRoutines.Declared> overloads, NimStatement statement, NimScope scope)
            throws UnconvertibleException {
        if (overloads.size() == 1 && overloads.get(0).isCodeInBlock()) {
            return codeBlocks.convertBlock(call, scope.block(CodeCell.OWN_SCOPE), true);
        }
        templateCalls++;
        int line = scope.lineOf(statement);
        NimScope inner = scope.call(overloads.get(0), call, line)
                .filter(any -> overloads.size() == 1)
                .orElseThrow(() -> new UnconvertibleException(
                        line,
                        "only Nim can tell what " + statement.tokens().get(0).source() + " adds to the page"));
        return convertBody(overloads.get(0).routine().body(), inner);
    }

    /** Shows the call's code without running it. */
    private boolean convertListing(NimCall call, NimScope scope) {
        Optional<NimStatement> code = call.soleArgument().filter(any -> !scope.isInTemplate());
        code.ifPresent(shown -> chapter.addMarkdown(MarkdownEscaper.fence("nim", shown.code())));
        return code.isPresent();
    }

    /** Returns false for a body that has no use for nimib, and so stays one piece of code. */
    private boolean convertBody(NimStatement body, NimScope scope) throws UnconvertibleException {
        boolean hasBlocks = scope.isInTemplate() || codeBlocks.code().usesNimib(body);
        if (hasBlocks) {
            convertAll(body, scope);
        }
        return hasBlocks;
    }

    /** The label of a {@code block:}, with its line if the label alone would not tell the scope from another. */
    private String scopeName(NimStatement block) {
        String label = block.tokens().size() > 1 ? block.tokens().get(1).source() : "";
        boolean isPlain = label.matches("[A-Za-z]\\w*+");
        return isPlain && scopeNames.add(label) ? label : (isPlain ? label : "block") + "-" + block.line();
    }

    /** Whether a {@code when} statement is {@code when isMainModule:} with no other branch. */
    private static boolean isMainModuleGuard(NimStatement statement) {
        int margin = statement.tokensWithComments().get(0).indent();
        return statement.has(1, "ismainmodule")
                && statement.has(2, ":")
                && statement.tokens().stream()
                        .skip(1)
                        .noneMatch(token -> token.startsLine() && token.indent() <= margin);
    }

    private boolean keepComments(NimStatement statement, NimScope scope) {
        NimStatement comments = NimStatement.of(statement.tokensWithComments().stream()
                .filter(NimToken::isComment)
                .toList());
        if (!scope.isInTemplate() && !comments.tokensWithComments().isEmpty()) {
            chapter.addComment(comments.code());
        }
        return true;
    }
}
