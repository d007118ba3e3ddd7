package dev.galley.nimibook.chapter;

import dev.galley.diagnostic.Location;
import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.chapter.ChapterBuilder.Hide;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Converts the statements of a page that hold code, or a text that may need code to compute it. Code that needs nimib
 * is shown with a warning instead of being run.
 *
 * <p>A method that returns a boolean returns false if the call is not in a form that the method can convert.
 */
final class CodeBlockConverter {
    private final Path file;
    private final String folder;
    private final ChapterBuilder chapter;
    private final CodeInputCopier inputs;
    private final ConstantEvaluator constants;
    private final NameScope scope;
    private final ImportContext context;

    /** @param folder the folder of {@code file}, relative to the page that imports it; empty for the page itself */
    CodeBlockConverter(
            Path file,
            String folder,
            ChapterBuilder chapter,
            CodeInputCopier inputs,
            ConstantEvaluator constants,
            NameScope scope) {
        this.file = file;
        this.folder = folder;
        this.chapter = chapter;
        this.inputs = inputs;
        this.constants = constants;
        this.scope = scope;
        this.context = inputs.assets().context();
    }

    void convertImport(NimImport imports) {
        imports.nimibNames().forEach(scope::markUnavailable);
        List<String> needed = inputs.copyInputs(imports.statement(), file, folder, scope);
        String others = imports.withoutNimib();
        if (!others.isEmpty()) {
            chapter.addHiddenCode(others, needed);
        }
    }

    /** Shows the call's code without running it. */
    boolean convertListing(NimCall call) {
        call.soleArgument().ifPresent(code -> chapter.addMarkdown(MarkdownEscaper.fence("nim", code.code())));
        return call.soleArgument().isPresent();
    }

    boolean convertCode(NimCall call, NimStatement statement, String info, Hide hide) {
        call.soleArgument().ifPresent(code -> {
            boolean pageScope = info.equals("nim run");
            Optional<String> unavailable = scope.firstUnavailableName(code);
            if (unavailable.isPresent()) {
                reportUnconverted(statement, unavailable.get());
                if (pageScope) {
                    scope.markUnavailable(code);
                }
            } else if (pageScope) {
                code.children().forEach(constants::recordConstants);
                scope.define(code);
                chapter.addRunBlock(info, hide, code.code(), prepareToRun(code));
            } else if (scope.isModifiedBy(code)) {
                // nimib keeps the block's changes to a variable, and an isolated block would discard them.
                chapter.addRunBlock("nim run", hide, "block:\n" + code.code("  "), prepareToRun(code));
            } else {
                chapter.addRunBlock(info, hide, code.code(), prepareToRun(code));
            }
        });
        return call.soleArgument().isPresent();
    }

    /** Converts {@code nbShow(value)}, which shows the value as HTML. */
    boolean convertShow(NimCall call) {
        Optional<NimStatement> value = call.soleArgument()
                .filter(shown -> scope.firstUnavailableName(shown).isEmpty());
        value.ifPresent(shown -> {
            String echo = "echo toHtml(" + NimStatement.of(shown.tokens()).code() + ")";
            chapter.addRunBlock("nim run output=html", Hide.CODE, echo, prepareToRun(shown));
        });
        return value.isPresent();
    }

    boolean convertPython(NimCall call) {
        Optional<String> code = call.soleArgument().flatMap(constants::evaluateString);
        code.ifPresent(python -> chapter.addRunBlock("python run", Hide.NOTHING, python, List.of()));
        return code.isPresent();
    }

    /** Converts a constant text into prose, and any other text into a run block that prints the text. */
    boolean convertText(NimCall call, String format, Location location) {
        Optional<NimStatement> argument = call.soleArgument();
        Optional<String> constant = argument.flatMap(constants::evaluateString);
        if (constant.isPresent()) {
            chapter.addProse(
                    format.equals("html") ? RawHtmlConverter.convert(constant.get()) : constant.get(),
                    line -> location.line());
            return true;
        }
        if (argument.isEmpty() || scope.firstUnavailableName(argument.get()).isPresent()) {
            return false;
        }
        NimStatement value = NimStatement.of(argument.get().tokens());
        boolean oneLine = value.tokens().stream().skip(1).noneMatch(NimToken::startsLine);
        String echo = oneLine ? "echo " + value.code() : "echo:\n" + value.code("  ");
        chapter.addRunBlock("nim run output=" + format, Hide.NOTHING, echo, prepareToRun(value));
        context.problems()
                .add(location.warning("only Nim can work out this text: " + Excerpts.ofCode(value.code()))
                        .withHint("the page shows and runs the code; add hide=code to show the text alone"));
        return true;
    }

    /** Converts a statement outside nimib's blocks, which runs without being shown. */
    void convertPlainCode(NimStatement statement) {
        Optional<String> unavailable = scope.firstUnavailableName(statement);
        if (unavailable.isPresent()) {
            reportUnconverted(statement, unavailable.get());
            scope.markUnavailable(statement);
        } else {
            constants.recordConstants(statement);
            scope.define(statement);
            chapter.addHiddenCode(statement.code(), prepareToRun(statement));
        }
    }

    /** Records the modules that {@code code} needs, copies its input files, and returns their paths. */
    private List<String> prepareToRun(NimStatement code) {
        scope.recordDependencies(code);
        return inputs.copyInputs(code, file, folder, scope);
    }

    private void reportUnconverted(NimStatement statement, String unavailable) {
        Location location = at(statement.line());
        if (statement.mentions("uselatex")) {
            chapter.useMath();
        }
        scope.markAssignedUnavailable(statement);
        String code = statement.code();
        context.problems()
                .add(location.warning("not converted: " + Excerpts.ofCode(code))
                        .withHint(unavailable + " needs nimib; the page shows the code"));
        showUnconverted(code, location);
    }

    void showUnconverted(String code, Location location) {
        String title = MarkdownEscaper.text(
                "Not converted: " + FileNames.name(file) + (location.line() > 0 ? ", line " + location.line() : ""));
        chapter.addMarkdown("::: warning " + title + "\n" + MarkdownEscaper.fence("nim", code) + "\n:::");
    }

    private Location at(int line) {
        return context.reader().location(file, line);
    }
}
