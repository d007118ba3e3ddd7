package dev.galley.maven;

import dev.galley.Diagnostic;
import dev.galley.GalleyListener;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/** Writes Galley's messages to Maven's log, with paths that start from the folder in which Maven was started. */
final class BookLog implements GalleyListener {
    private final Log log;
    private final Path bookFolder;
    private final Path executionRoot;

    private BookLog(Log log, Path bookFolder, Path executionRoot) {
        this.log = log;
        this.bookFolder = bookFolder;
        this.executionRoot = executionRoot;
    }

    /** The book is named by its folder or its settings file, and must exist. */
    static BookLog of(Log log, Path book, Path executionRoot) throws IOException {
        Path folder = Files.isDirectory(book) ? book : book.resolveSibling("");
        return new BookLog(log, folder.toRealPath(), executionRoot.toRealPath());
    }

    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void note(String message) {
        log.info(message);
    }

    @Override
    public void warning(String message) {
        log.warn(message);
    }

    @Override
    public void fault(Throwable fault) {
        log.error("Galley has failed", fault);
    }

    @Override
    public synchronized void diagnostic(Diagnostic diagnostic) {
        Consumer<String> level = switch (diagnostic.severity()) {
            case ERROR -> log::error;
            case WARNING -> log::warn;
            case NOTE -> log::info;
        };
        String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
        String hint = diagnostic.hint().isEmpty() ? "" : " (" + diagnostic.hint() + ")";
        level.accept(location(diagnostic) + ": " + severity + ": " + diagnostic.message() + hint);
        diagnostic.detail().lines().forEach(line -> level.accept("    " + line));
    }

    /** The message that fails the build. It names the first of the diagnostics that are to blame. */
    String failure(List<Diagnostic> causes) {
        if (causes.isEmpty()) {
            return "The book has errors.";
        }
        Diagnostic first = causes.get(0);
        String rest = causes.size() == 1 ? "" : " (and " + (causes.size() - 1) + " more above)";
        return location(first) + ": " + first.message() + rest;
    }

    static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Diagnostic.Severity.ERROR;
    }

    static String pages(int count) {
        return count + (count == 1 ? " page" : " pages");
    }

    /** A path from the execution root, or an absolute path if the file lies elsewhere. */
    String display(Path file) {
        Path shown = file.startsWith(executionRoot) ? executionRoot.relativize(file) : file;
        return shown.toString().replace(File.separatorChar, '/');
    }

    private String location(Diagnostic diagnostic) {
        return openablePath(diagnostic.path()) + (diagnostic.line() > 0 ? ":" + diagnostic.line() : "");
    }

    /** The path stays a string, since the JVM's locale may have no way to make a {@code Path} of it. */
    private String openablePath(String fromBook) {
        boolean namesVariable = fromBook.startsWith("MDBOOK_");
        if (namesVariable || new File(fromBook).isAbsolute()) {
            return fromBook;
        }
        Path folder = bookFolder;
        String rest = fromBook;
        while (rest.startsWith("../")) {
            folder = folder.resolve("..").normalize();
            rest = rest.substring("../".length());
        }
        String prefix = display(folder);
        return prefix.isEmpty() || prefix.endsWith("/") ? prefix + rest : prefix + "/" + rest;
    }
}
