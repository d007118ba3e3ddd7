package dev.galley.cli.command;

import static java.util.stream.Collectors.joining;

import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.diagnostic.Problem;
import dev.galley.export.verify.BookCheck;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import dev.galley.support.Plural;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The forms in which {@code check} reports. */
enum CheckReport {
    TEXT,
    JSON,
    GITHUB;

    private static final int JSON_FORMAT = 1;

    void print(BookCheck check, Path book, Terminal terminal) throws UsageException, IOException {
        switch (this) {
            case TEXT -> {
                check.problems().forEach(terminal::problem);
                terminal.info(summary(check));
            }
            case JSON -> terminal.emit(json(check));
            case GITHUB -> {
                Path repository = repository(book, terminal);
                check.problems().forEach(problem -> terminal.info(annotation(problem, book, repository)));
                terminal.info(summary(check));
            }
        }
    }

    private static String summary(BookCheck check) {
        String kinds = check.counts().entrySet().stream()
                .map(count -> count.getKey() == Problem.Kind.NOT_RUN
                        ? count.getValue() + " of code that was not run"
                        : Plural.of(count.getValue(), count.getKey().noun()))
                .collect(joining(", "));
        String export = switch (check.export()) {
            case CURRENT -> "The export is current. ";
            case UNSURE -> "The export is current as far as can be told without running code. ";
            case NONE, STALE -> "";
        };
        return export + "Checked " + Plural.of(check.pages(), "page") + ": " + Plural.of(check.errors(), "error") + ", "
                + Plural.of(check.warnings(), "warning") + (kinds.isEmpty() ? "." : " (" + kinds + ").");
    }

    private static String json(BookCheck check) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        check.counts().forEach((kind, count) -> counts.put(kind.label(), count));
        return Json.indented(Json.object(
                "format", JSON_FORMAT,
                "passed", check.passed(),
                "pages", check.pages(),
                "errors", check.errors(),
                "warnings", check.warnings(),
                "counts", counts,
                "export", check.export().label(),
                "problems", check.problems().stream().map(Problem::toJson).toList()));
    }

    /** GitHub places an annotation by its path from the repository's root, wherever the book is. */
    private static Path repository(Path book, Terminal terminal) throws IOException {
        for (Path above = book; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return above;
            }
        }
        Path working = terminal.resolve(Path.of("")).toRealPath();
        return book.startsWith(working) ? working : book;
    }

    private static String annotation(Problem problem, Path book, Path repository) {
        String file = FileNames.relative(
                repository, book.resolve(problem.location().path()).normalize());
        int line = problem.location().line();
        return "::" + problem.severity().label() + " file="
                + escaped(file).replace(":", "%3A").replace(",", "%2C") + (line > 0 ? ",line=" + line : "") + "::"
                + escaped(problem.message() + (problem.hint().isEmpty() ? "" : " (" + problem.hint() + ")"));
    }

    private static String escaped(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
