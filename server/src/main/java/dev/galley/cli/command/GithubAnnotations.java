package dev.galley.cli.command;

import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Path;

/** Prints problems as the workflow commands that GitHub Actions shows beside a file's lines. */
final class GithubAnnotations {
    private final Terminal terminal;
    private final Path book;

    /** GitHub places an annotation by its path from the repository's root, wherever the book is. */
    private final Path repository;

    GithubAnnotations(Path bookFolder, Terminal terminal) {
        this.terminal = terminal;
        this.book = real(bookFolder);
        Path working = real(terminal.workingFolder());
        this.repository = ReadableRoots.workTree(book).orElse(book.startsWith(working) ? working : book);
    }

    void print(ReportedProblem found) {
        String file = FileNames.relative(repository, book.resolve(found.path()).normalize());
        terminal.info("::" + (found.is(Problem.Severity.NOTE) ? "notice" : found.severity()) + " file="
                + escaped(file).replace(":", "%3A").replace(",", "%2C")
                + (found.line() > 0 ? ",line=" + found.line() : "") + "::"
                + escaped(found.message()
                        + (found.hint().isEmpty() ? "" : " (" + found.hint() + ")")
                        + (found.detail() == null ? "" : "\n" + found.detail())));
    }

    /** A folder that is missing keeps its name, and is reported when the book is opened. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder;
        }
    }

    private static String escaped(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
