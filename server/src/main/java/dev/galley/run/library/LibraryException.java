package dev.galley.run.library;

import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The library does not compile. */
final class LibraryException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final String PREFIX = "the library does not compile: ";
    private static final String PROCESSOR_HINT =
            "compiler-options = [\"-proc:none\"] leaves annotation processing to the library's own build";

    private final transient LibraryReply reply;

    private LibraryException(LibraryReply reply) {
        this.reply = reply;
    }

    LibraryReply reply() {
        return reply;
    }

    static LibraryException refusedOption(String refusal) {
        String reason = refusal.replaceFirst("^error: ", "");
        return new LibraryException(new LibraryReply.SettingError(
                "compiler-options", "javac refuses the compiler-options: " + reason, "javac --help lists the options"));
    }

    /** Javac has thrown, which it does when an annotation processor or a plugin throws. */
    static LibraryException crashed(Throwable thrown) {
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
        return atSources("javac or an annotation processor failed with " + oneLine(cause.toString()), PROCESSOR_HINT);
    }

    private static LibraryException atSources(String message, String hint) {
        return new LibraryException(new LibraryReply.SettingError("sources", PREFIX + message, hint));
    }

    /**
     * The first error of a failed compilation.
     *
     * @param log what javac printed apart from its diagnostics
     */
    static LibraryException of(
            List<Diagnostic<? extends JavaFileObject>> diagnostics, String log, LibraryRequest request) {
        List<Diagnostic<? extends JavaFileObject>> errors = diagnostics.stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .filter(found -> !"compiler.err.warnings.and.werror".equals(found.getCode()))
                .toList();
        Optional<Diagnostic<? extends JavaFileObject>> cause = errors.stream()
                .findFirst()
                .or(() -> diagnostics.stream()
                        .filter(found -> found.getKind() != Diagnostic.Kind.NOTE)
                        .findFirst());
        if (cause.isEmpty()) {
            return atSources(log.lines().findFirst().orElse("javac gave no reason"), "");
        }
        Diagnostic<? extends JavaFileObject> first = cause.get();
        String message = oneLine(first.getMessage(Locale.ROOT));
        String hint = errors.isEmpty() ? "-Werror in compiler-options makes this warning an error" : hint(errors);
        if (first.getSource() == null) {
            return atSources(message, hint);
        }
        int line = (int) Math.max(0, first.getLineNumber());
        return inFile(Path.of(first.getSource().getName()), line, message, hint, request);
    }

    /** An error in a file that an annotation processor has generated is reported at the setting. */
    static LibraryException inFile(Path file, int line, String message, String hint, LibraryRequest request) {
        return request.layout().sources().stream().anyMatch(file::startsWith)
                ? new LibraryException(new LibraryReply.SourceError(
                        FileNames.relative(request.book(), file), line, PREFIX + message, hint))
                : atSources(FileNames.name(file) + ":" + line + ": " + message, hint);
    }

    private static String hint(List<Diagnostic<? extends JavaFileObject>> errors) {
        String code = String.valueOf(errors.get(0).getCode());
        if (code.equals("compiler.err.doesnt.exist")) {
            return "under [galley.run.java], project, dependencies, classpath-file or classpath gives the library its"
                    + " dependencies, and sources must list all of its source folders";
        }
        if (code.startsWith("compiler.err.proc.") && !code.equals("compiler.err.proc.messager")) {
            return PROCESSOR_HINT;
        }
        return errors.size() > 1
                ? "javac found " + Plural.of(errors.size() - 1, "more error")
                : "no Java block runs until the library compiles";
    }

    private static String oneLine(String message) {
        return message.lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
