package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimCall;
import dev.galley.format.nimibook.syntax.NimStatement;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where a statement of a page is: in which {@code block:} scopes, and in which template of the book's.
 *
 * @param path the value of the attribute {@code scope} for the statement's code; empty at the top level
 * @param callLine the line of the page that leads to the statement, if the statement is in a template; otherwise 0
 * @param file the page or module that holds the statement
 */
record NimScope(ConstantEvaluator constants, String path, int callLine, Path file, int depth) {
    static NimScope topLevel(ConstantEvaluator globals, Path page) {
        ConstantEvaluator constants = globals.nested();
        constants.define(ConstantEvaluator.SOURCE_FILE, page.toString());
        return new NimScope(constants, "", 0, page, 0);
    }

    /** The scope of a {@code block:} in this scope. */
    NimScope block(String name) {
        return new NimScope(constants.nested(), path.isEmpty() ? name : path + "/" + name, callLine, file, depth + 1);
    }

    /** The same Nim scope, for the body of a statement that does not open one. */
    NimScope deeper() {
        return new NimScope(constants, path, callLine, file, depth + 1);
    }

    /** The scope of a template's body. It is empty unless every argument of the call is a known string. */
    Optional<NimScope> call(BookRoutines.Declared template, NimCall call, int line) {
        ConstantEvaluator inner = template.constants().nested();
        inner.define(ConstantEvaluator.CALLER_FILE, file.toString());
        Map<String, NimStatement> defaults = template.routine().parameters();
        Optional<Map<String, NimStatement>> arguments =
                call.bind(0, defaults.keySet().toArray(String[]::new));
        for (Map.Entry<String, NimStatement> parameter : defaults.entrySet()) {
            NimStatement argument = arguments.orElse(Map.of()).get(parameter.getKey());
            Optional<String> value =
                    argument == null ? inner.evaluateString(parameter.getValue()) : constants.evaluateString(argument);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            inner.define(parameter.getKey(), value.get());
        }
        return arguments.map(any -> new NimScope(inner, path, line, template.file(), depth + 1));
    }

    boolean isInTemplate() {
        return callLine > 0;
    }

    /** The line of the page that a problem with {@code statement} is reported at. */
    int lineOf(NimStatement statement) {
        return isInTemplate() ? callLine : statement.line();
    }

    /** The language and attributes of a code fence that runs in this scope. */
    String fenceInfo() {
        return path.isEmpty() ? "nim run" : "nim run scope=" + path;
    }
}
