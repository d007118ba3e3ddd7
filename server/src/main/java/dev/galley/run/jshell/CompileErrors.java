package dev.galley.run.jshell;

import dev.galley.run.plan.CompileReply;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** Formats a snippet's compile errors in the style of javac, and gives them their hints. */
final class CompileErrors {
    private static final String CLASSPATH_SETTINGS = "project, dependencies, sources or classpath";

    /** A name in the style of a class, which may follow its package. A name with an underscore is a constant. */
    private static final Pattern CLASS_NAME = Pattern.compile("((?:\\p{Ll}[\\p{L}\\d_]*+\\.)*+)(\\p{Lu}[\\p{L}\\d]*+)");

    private CompileErrors() {}

    static CompileReply.Rejected describe(JShell shell, Snippet snippet, SourceSnippet source) {
        List<CompileReply.Rejected> errors = new ArrayList<>();
        shell.diagnostics(snippet).filter(Diag::isError).forEach(error -> errors.add(describe(source, error)));
        if (errors.isEmpty() && snippet instanceof DeclarationSnippet declaration) {
            shell.unresolvedDependencies(declaration).forEach(symbol -> {
                String name = symbol.replaceFirst("^\\w+ ", "").replaceFirst("\\(.*", "");
                Matcher use = Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                        .matcher(source.code().text());
                errors.add(rejectionAt(
                        source,
                        use.find() ? use.start() : -1,
                        "cannot find symbol\n  symbol:   " + symbol,
                        symbol.endsWith(")") ? "" : unknownNameHint(name)));
            });
        }
        return combine(errors).orElseGet(() -> rejectionAt(source, -1, "this does not compile", ""));
    }

    /** The warnings about a snippet as errors, for {@code -Werror}. */
    static Optional<CompileReply.Rejected> describeWarnings(JShell shell, Snippet snippet, SourceSnippet source) {
        if (source.code().hasModifier("SuppressWarnings") && snippet.kind() == Snippet.Kind.VAR) {
            // JShell drops the annotations of a variable.
            return Optional.empty();
        }
        return combine(shell.diagnostics(snippet)
                .filter(warning -> !isAboutGeneratedCode(warning, source))
                .map(warning -> describe(source, warning))
                .distinct()
                .toList());
    }

    /** JShell writes out the type of a {@code var} and of an expression's value, which may be a raw type. */
    private static boolean isAboutGeneratedCode(Diag warning, SourceSnippet source) {
        String subject = range(source.code().text(), warning.getStartPosition(), warning.getEndPosition());
        return warning.getCode().equals("compiler.warn.raw.class.use")
                && !CLASS_NAME
                        .matcher(subject.substring(subject.lastIndexOf('.') + 1))
                        .matches();
    }

    private static String range(String text, long start, long end) {
        return 0 <= start && start < end && end <= text.length() ? text.substring((int) start, (int) end) : "";
    }

    private static CompileReply.Rejected describe(SourceSnippet source, Diag diagnostic) {
        String hint = hint(
                diagnostic.getCode(), source.code().text(), diagnostic.getStartPosition(), diagnostic.getEndPosition());
        return rejectionAt(source, diagnostic.getPosition(), diagnostic.getMessage(Locale.ROOT), hint);
    }

    /** The first error, with the reports of all. */
    static Optional<CompileReply.Rejected> combine(List<CompileReply.Rejected> errors) {
        String report = errors.stream().map(CompileReply.Rejected::report).collect(Collectors.joining());
        return errors.stream()
                .findFirst()
                .map(first -> new CompileReply.Rejected(first.line(), first.message(), report, first.hint(), ""));
    }

    /** The hint for the diagnostic with this code of javac's, which is about a range of the text. */
    static String hint(String code, String text, long start, long end) {
        if (code.startsWith("compiler.warn.")) {
            return "this warning is an error because compiler-options has -Werror";
        }
        String subject = range(text, start, end);
        return switch (code.replace("compiler.err.", "")) {
            case "doesnt.exist", "cant.access" ->
                "to put a library on the classpath, set " + CLASSPATH_SETTINGS + " under [galley.run.java]";
            case "cant.resolve", "cant.resolve.location" -> unknownNameHint(subject);
            case "ref.ambiguous" ->
                CLASS_NAME.matcher(subject).matches()
                        ? "java.util and some other packages are always imported; import " + subject
                                + " by its full name"
                        : "";
            case "package.not.visible" ->
                "compiler-options under [galley.run.java] can hold --add-exports or --add-modules";
            case "preview.feature.disabled", "preview.feature.disabled.plural", "is.preview" ->
                "set compiler-options = [\"--enable-preview\", \"--release\", \""
                        + Runtime.version().feature() + "\"] under [galley.run.java]";
            case "const.expr.req",
                    "string.const.req",
                    "pattern.or.enum.req",
                    "attribute.value.must.be.constant",
                    "expression.not.allowable.as.annotation.value" ->
                "a variable at the top level of a block is never a constant; declare the constant in a class";
            case "sealed.class.must.have.subclasses", "cant.inherit.from.sealed" ->
                "declare a sealed type and its subtypes in the same block, and name them after permits";
            default -> "";
        };
    }

    private static String unknownNameHint(String name) {
        Matcher className = CLASS_NAME.matcher(name);
        if (!className.matches()) {
            return "";
        }
        return "if " + className.group(2) + " is a class of a library, "
                + (className.group(1).isEmpty() ? "import it here or with imports, and " : "")
                + "put it on the classpath with " + CLASSPATH_SETTINGS + " under [galley.run.java]";
    }

    static CompileReply.Rejected rejectionAt(SourceSnippet source, long position, String diagnostic, String hint) {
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
        return new CompileReply.Rejected(source.line(position), message.toString(), report.toString(), hint, "");
    }
}
