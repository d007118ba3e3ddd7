package dev.galley.cli.command;

import dev.galley.Diagnostic;
import dev.galley.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats in which {@code build} prints the book's problems. */
enum BuildReport {
    TEXT,
    GITHUB;

    void print(List<Diagnostic> diagnostics, Path book, Terminal terminal) throws IOException {
        switch (this) {
            case TEXT -> diagnostics.forEach(terminal::diagnostic);
            case GITHUB ->
                diagnostics.stream().map(ReportedProblem::of).forEach(new GithubAnnotations(book, terminal)::print);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
