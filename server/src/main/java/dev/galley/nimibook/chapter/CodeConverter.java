package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimRoutine;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.Excerpts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Converts the statements of a page that hold code, whether or not the reader sees it. */
record CodeConverter(ChapterBuilder chapter, RunnableCode code) {
    /** The calls of Nim's standard library that pages make outside blocks, with no arguments other than strings. */
    private static final Set<String> STANDARD_CALLS = NimibNames.normalized(
            "echo debugEcho discard randomize putEnv delEnv createDir removeDir writeFile removeFile copyFile moveFile");

    /** Converts {@code nbCode} and its kin, and returns false if the call is in no form that nimib documents. */
    boolean convertBlock(NimCall call, NimScope scope, boolean showsCode) throws UnconvertibleException {
        NimStatement body = call.soleArgument().orElse(null);
        if (body == null || scope.isInTemplate()) {
            return false;
        }
        for (NimStatement statement : body.children()) {
            checkFitsScope(statement, scope);
            scope.constants().recordConstants(statement);
        }
        code.add(body);
        chapter.addRunBlock(scope.fenceInfo(), showsCode, body.code());
        return true;
    }

    /** Converts {@code nbShow(value)} to a block that prints the value's {@code toHtml}. */
    boolean convertShownValue(NimCall call, NimScope scope) throws UnconvertibleException {
        NimStatement value = call.soleArgument().orElse(null);
        if (value == null || scope.isInTemplate()) {
            return false;
        }
        checkFitsScope(value, scope);
        code.add(value);
        String echo = "echo toHtml(" + NimStatement.of(value.tokens()).code() + ")";
        chapter.addRunBlock(scope.fenceInfo() + " output=html", false, echo);
        return true;
    }

    /** Converts a statement outside nimib's blocks, which runs without being shown. */
    void convertHidden(NimStatement statement, NimScope scope) throws UnconvertibleException {
        boolean isConstant = scope.constants().recordConstants(statement);
        if (scope.isInTemplate()) {
            // A template's own variables matter only through its blocks, which must evaluate without them.
            if (!statement.startsWithAny("let", "const", "var")
                    || code.routines().mayChangeBlocks(statement)) {
                throw new UnconvertibleException(
                        scope.callLine(), "the template also does this: " + Excerpts.ofCode(statement.code()));
            }
            return;
        }
        Optional<NimRoutine> routine = NimRoutine.of(statement);
        if (routine.isPresent() && code.usesNimib(statement)) {
            code.routines().add(routine.get(), scope.file(), scope.constants());
        } else if (isConstant && wouldIndentString(statement, scope)) {
            statement.declaredNames().forEach(code::markUnavailable);
        } else if (isConstant) {
            code.addOptional(statement);
            chapter.addDeclaration(scope.fenceInfo(), statement.code(), () -> code.isNeeded(statement));
        } else {
            checkFitsScope(statement, scope);
            code.add(statement);
            if (mayBeUnknownBlock(statement)) {
                throw new UnconvertibleException(
                        statement.line(), statement.tokens().get(0).source() + " may add to the page");
            }
            chapter.addHiddenCode(scope.fenceInfo(), statement.code());
        }
    }

    /** Whether a statement looks like a block or a theme from another package, as {@code nbChart(data)} does. */
    private boolean mayBeUnknownBlock(NimStatement statement) {
        return NimCall.of(statement)
                .filter(call -> !code.declares(call.name()) && !STANDARD_CALLS.contains(call.name()))
                .filter(call -> statement.tokens().get(0).source().matches("nb[A-Z_].*")
                        || Stream.concat(call.arguments().stream(), Stream.of(call.block()))
                                .allMatch(argument -> argument.tokens().size() <= 2
                                        && (argument.tokens().isEmpty()
                                                || argument.tokens().stream().anyMatch(NimToken::isString))))
                .isPresent();
    }

    private static void checkFitsScope(NimStatement statement, NimScope scope) throws UnconvertibleException {
        if (scope.path().isEmpty()) {
            return;
        }
        boolean hasLoop = statement.mentions("for") || statement.mentions("while");
        List<NimToken> tokens = statement.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            NimToken token = tokens.get(i);
            boolean hasLabel = i + 1 < tokens.size()
                    && tokens.get(i + 1).isName()
                    && !tokens.get(i + 1).startsLine();
            if ((token.is("break") && (hasLabel || !hasLoop)) || (i == 0 && token.is("defer"))) {
                throw new UnconvertibleException(token.line(), token.source() + " acts on the blocks after it");
            }
        }
        if (wouldIndentString(statement, scope)) {
            throw new UnconvertibleException(
                    statement.line(), "a block with scope= would indent the lines of a string");
        }
    }

    private static boolean wouldIndentString(NimStatement statement, NimScope scope) {
        return !scope.path().isEmpty()
                && statement.tokens().stream()
                        .anyMatch(token -> token.isString() && token.source().contains("\n"));
    }
}
