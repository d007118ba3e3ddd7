package dev.galley.run.jshell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** Formats a snippet's compile errors in the style of javac. */
final class CompileErrors {
    private CompileErrors() {}

    static CompileReply.Rejected describe(JShell shell, Snippet snippet, SourceSnippet source) {
        List<CompileReply.Rejected> errors = new ArrayList<>();
        shell.diagnostics(snippet)
                .filter(Diag::isError)
                .forEach(error -> errors.add(rejectionAt(source, error.getPosition(), error.getMessage(Locale.ROOT))));
        if (errors.isEmpty() && snippet instanceof DeclarationSnippet declaration) {
            shell.unresolvedDependencies(declaration).forEach(symbol -> {
                String name = symbol.replaceFirst("^\\w+ ", "").replaceFirst("\\(.*", "");
                Matcher use =
                        Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(source.source());
                errors.add(rejectionAt(
                        source, use.find() ? use.start() : -1, "cannot find symbol\n  symbol:   " + symbol));
            });
        }
        if (errors.isEmpty()) {
            return rejectionAt(source, -1, "this does not compile");
        }
        String report = String.join(
                "", errors.stream().map(CompileReply.Rejected::report).toList());
        return new CompileReply.Rejected(errors.get(0).line(), errors.get(0).message(), report);
    }

    private static CompileReply.Rejected rejectionAt(SourceSnippet source, long position, String diagnostic) {
        List<String> lines = diagnostic
                .lines()
                .filter(line -> !line.matches("\\s*location: class\\s*"))
                .toList();
        String first = lines.isEmpty() ? "" : lines.get(0);
        StringBuilder message = new StringBuilder(first);
        StringBuilder report = new StringBuilder("error: " + first + "\n" + source.excerpt(position));
        lines.stream().skip(1).forEach(line -> {
            report.append(line).append('\n');
            if (line.strip().startsWith("symbol:")) {
                message.append(line.replaceFirst("\\s*symbol:\\s*", ": "));
            }
        });
        return new CompileReply.Rejected(source.line(position), message.toString(), report.toString());
    }
}
