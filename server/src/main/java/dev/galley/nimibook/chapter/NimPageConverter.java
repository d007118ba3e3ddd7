package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimSyntaxException;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.chapter.ChapterBuilder.Hide;
import dev.galley.nimibook.output.ImportContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Walks the statements of one nimib document, and chooses how each is converted. A statement that cannot be converted
 * is shown in the chapter as code, with a warning.
 *
 * <p>A method that returns a boolean returns false if the statement is not in a form that the method can convert.
 */
final class NimPageConverter {
    /** Calls that set up or save the document, and have no counterpart in a chapter. */
    private static final Set<String> IGNORED_CALLS = Set.of("nbusenimibook", "nbsave", "nbinitpython");

    private final Path file;
    private final NameScope scope;
    private final ImportContext context;
    private final ConstantEvaluator constants;
    private final ChapterBuilder chapter = new ChapterBuilder();
    private final CodeBlockConverter codeBlocks;
    private final FileBlockConverter fileBlocks;
    private final WrapperAnalyzer wrappers = new WrapperAnalyzer();

    /** @param folder the folder of {@code file}, relative to the page that imports it; empty for the page itself */
    NimPageConverter(Path file, String folder, CodeInputCopier inputs, NameScope scope) {
        this.file = file;
        this.scope = scope;
        this.context = inputs.assets().context();
        this.constants = new ConstantEvaluator(name -> inputs.readText(name, at(0)));
        this.codeBlocks = new CodeBlockConverter(file, folder, chapter, inputs, constants, scope);
        this.fileBlocks = new FileBlockConverter(chapter, inputs, constants, scope);
    }

    ChapterBuilder toChapter(String nim) {
        try {
            List<NimStatement> statements = NimStatement.parse(nim);
            wrappers.indexNames(statements);
            convertStatements(statements, 0);
        } catch (NimSyntaxException e) {
            context.problems().add(e.toProblem(at(0)).withHint("the page shows its source"));
            codeBlocks.showUnconverted(nim, at(0));
        }
        List<String> prelude = fileBlocks.prelude();
        if (!prelude.isEmpty()) {
            chapter.prependHiddenCode(String.join("\n", prelude));
        }
        return chapter;
    }

    /** Converts the file into a Nim module that does not need nimib. */
    String toModule(String nim) {
        String program = toChapter(nim).toNimModule();
        return nim.contains("nimib") ? program : nim;
    }

    private void convertStatements(List<NimStatement> statements, int depth) {
        for (NimStatement statement : statements) {
            Optional<NimImport> imports = NimImport.of(statement);
            Optional<NimCall> call = NimCall.of(statement);
            if (statement.tokens().isEmpty()) {
                chapter.addComment(statement.code());
            } else if (imports.isPresent()) {
                codeBlocks.convertImport(imports.get());
            } else if (WrapperAnalyzer.declaresAlias(statement)) {
                scope.addAlias(statement.tokens().get(1).value());
                chapter.addComment(statement.code());
            } else if (!convertAssignment(statement)
                    && !(call.isPresent() && convertBlock(call.get(), statement, depth))) {
                codeBlocks.convertPlainCode(statement);
            }
        }
    }

    private boolean convertAssignment(NimStatement statement) {
        Optional<String> title = assignedString(statement, "nb", ".", "title");
        title.ifPresent(chapter::setTitle);
        return title.isPresent()
                || assignedString(statement, "nb", ".", "blk", ".", "code")
                        .map(chapter::replaceCode)
                        .orElse(false);
    }

    /** The constant string that {@code statement} assigns to {@code target}, if it is such an assignment. */
    private Optional<String> assignedString(NimStatement statement, String... target) {
        boolean matches = statement.has(target.length, "=")
                && IntStream.range(0, target.length).allMatch(i -> statement.has(i, target[i]));
        return matches ? constants.evaluateString(statement.after(target.length)) : Optional.empty();
    }

    /** Converts a call of one of nimib's blocks, or a wrapper around such calls. */
    private boolean convertBlock(NimCall call, NimStatement statement, int depth) {
        Location location = at(statement.line());
        String name =
                call.name().equals("nb.uselatex") ? "uselatex" : call.name().replace(".", "");
        return switch (scope.isAlias(name) ? "nbcodeinblock" : name) {
            case "nbcode" -> codeBlocks.convertCode(call, statement, "nim run", Hide.NOTHING);
            case "nbcodeinblock" -> codeBlocks.convertCode(call, statement, "nim run isolated", Hide.NOTHING);
            case "nbcapture" -> codeBlocks.convertCode(call, statement, "nim run", Hide.CODE);
            case "nbcodeskip" -> codeBlocks.convertListing(call);
            case "nbfile" -> fileBlocks.convertFile(call, location);
            case "nimibcode" ->
                depth < Limits.MAX_CONTENTS_DEPTH && codeBlocks.convertListing(call) && convertBody(call, depth);
            case "when" -> WrapperAnalyzer.isMainModuleGuard(statement) && unwrap(call, depth);
            case "block" ->
                convertScopedCode(call, statement) || (wrappers.canUnwrap(call.block(), scope) && unwrap(call, depth));
            case "nbtext" ->
                (convertSplitText(call, statement, depth) || convertCodelessBlock(name, call, location))
                        && keepComments(statement);
            default -> convertCodelessBlock(name, call, location) && keepComments(statement);
        };
    }

    /** Converts a block without Nim code. Such a block cannot hold comments, so the caller adds them after it. */
    private boolean convertCodelessBlock(String name, NimCall call, Location location) {
        return switch (name) {
            case "nbtext", "nbtextwithcode" -> codeBlocks.convertText(call, "markdown", location);
            case "nbrawhtml", "nbrawoutput" -> codeBlocks.convertText(call, "html", location);
            case "nbimage" -> fileBlocks.convertMedia("img", call, location);
            case "nbvideo" -> fileBlocks.convertMedia("video", call, location);
            case "nbaudio" -> fileBlocks.convertMedia("audio", call, location);
            case "nbpython" -> codeBlocks.convertPython(call);
            case "nbclearoutput" -> chapter.clearOutput();
            case "nbshow" -> call.isBare() || codeBlocks.convertShow(call);
            case "nbinit" -> call.arguments().stream().allMatch(theme -> theme.mentions("usenimibook"));
            case "uselatex" -> {
                chapter.useMath();
                yield true;
            }
            default -> IGNORED_CALLS.contains(name);
        };
    }

    private boolean convertSplitText(NimCall call, NimStatement statement, int depth) {
        List<NimStatement> parts = call.soleArgument()
                .filter(text -> depth < Limits.MAX_CONTENTS_DEPTH)
                .map(text -> FormattedTextSplitter.split(statement, text, constants))
                .orElse(List.of());
        // Passing the maximum depth keeps the parts from being split again.
        convertStatements(parts, Limits.MAX_CONTENTS_DEPTH);
        return !parts.isEmpty();
    }

    private boolean keepComments(NimStatement statement) {
        statement.tokensWithComments().stream()
                .filter(NimToken::isComment)
                .forEach(comment -> chapter.addComment(comment.source()));
        return true;
    }

    /** Converts the body of a wrapper without the wrapper. A body that does not need nimib keeps its wrapper. */
    private boolean unwrap(NimCall call, int depth) {
        return depth < Limits.MAX_CONTENTS_DEPTH
                && scope.firstUnavailableName(call.block()).isPresent()
                && convertBody(call, depth);
    }

    private boolean convertBody(NimCall call, int depth) {
        convertStatements((call.hasBlock() ? call.block() : call.soleArgument().orElseThrow()).children(), depth + 1);
        return true;
    }

    private boolean convertScopedCode(NimCall call, NimStatement statement) {
        return WrapperAnalyzer.soleNbCode(call)
                .map(inner -> codeBlocks.convertCode(inner, statement, "nim run isolated", Hide.NOTHING))
                .orElse(false);
    }

    private Location at(int line) {
        return context.reader().location(file, line);
    }
}
