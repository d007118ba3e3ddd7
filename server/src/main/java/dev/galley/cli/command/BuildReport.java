package dev.galley.cli.command;

import dev.galley.Diagnostic;
import dev.galley.GalleyListener;
import dev.galley.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.Locale;

/** The formats in which {@code build} prints the book's problems. */
enum BuildReport {
    TEXT,
    GITHUB;

    /** A listener that prints diagnostics in this format, because a build reports some before it has a result. */
    GalleyListener listener(Path book, Terminal terminal) {
        return switch (this) {
            case TEXT -> terminal;
            case GITHUB -> new AnnotatingListener(new GithubAnnotations(book, terminal), terminal);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private record AnnotatingListener(GithubAnnotations annotations, Terminal terminal) implements GalleyListener {
        @Override
        public void diagnostic(Diagnostic diagnostic) {
            annotations.print(ReportedProblem.of(diagnostic));
        }

        @Override
        public void progress(String step, int done, int total) {
            terminal.progress(step, done, total);
        }

        @Override
        public void info(String message) {
            terminal.info(message);
        }

        @Override
        public void backendLog(String line) {
            terminal.backendLog(line);
        }

        @Override
        public void note(String message) {
            terminal.note(message);
        }

        @Override
        public void warning(String message) {
            terminal.warning(message);
        }

        @Override
        public void fault(Throwable fault) {
            terminal.fault(fault);
        }
    }
}
