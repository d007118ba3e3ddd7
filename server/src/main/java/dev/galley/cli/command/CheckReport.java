package dev.galley.cli.command;

import dev.galley.CheckResult;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.support.Json;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The formats in which {@code check} prints its result. */
enum CheckReport {
    TEXT,
    JSON,
    GITHUB;

    private static final int JSON_FORMAT = 1;

    /** The output of {@code --format json}. The manual promises every field. */
    private record ReportJson(
            int format,
            boolean passed,
            int pages,
            long errors,
            long warnings,
            Map<String, Integer> counts,
            String export,
            List<ReportedProblem> problems,
            List<ReportedProblem> notes) {}

    void print(CheckResult result, Path book, Terminal terminal) throws UsageException {
        switch (this) {
            case TEXT -> {
                result.diagnostics().forEach(terminal::diagnostic);
                terminal.info(summary(result));
            }
            case JSON -> terminal.printRaw(json(result));
            case GITHUB -> {
                GithubAnnotations annotations = new GithubAnnotations(book, terminal);
                problems(result).forEach(annotations::print);
                terminal.info(summary(result));
            }
        }
    }

    private static String summary(CheckResult result) {
        List<ReportedProblem> problems = problems(result);
        String kinds = result.counts().entrySet().stream()
                .map(count -> describe(count.getKey(), count.getValue()))
                .collect(Collectors.joining(", "));
        String export = switch (result.exportStatus()) {
            case CURRENT -> "The export is current. ";
            case UNSURE -> "The export is current as far as can be told without running code. ";
            case NONE, STALE -> "";
        };
        long notes = ReportedProblem.count(problems, Problem.Severity.NOTE);
        return export + "Checked " + Plural.of(result.pages(), "page") + ": "
                + Plural.of(ReportedProblem.count(problems, Problem.Severity.ERROR), "error") + ", "
                + Plural.of(ReportedProblem.count(problems, Problem.Severity.WARNING), "warning")
                + (kinds.isEmpty() ? "" : " (" + kinds + ")")
                + (notes == 0 ? "." : ", " + Plural.of(notes, "note") + ".");
    }

    /** Such as "2 dead links". */
    private static String describe(String kind, int count) {
        return switch (kind) {
            case "not-run" -> count + " of code that was not run";
            case "lost-text" -> count + " of lost text";
            case "other" -> Plural.of(count, "other problem");
            default -> Plural.of(count, kind.replace('-', ' '));
        };
    }

    private static List<ReportedProblem> problems(CheckResult result) {
        return result.diagnostics().stream().map(ReportedProblem::of).toList();
    }

    private static String json(CheckResult result) {
        List<ReportedProblem> problems = problems(result);
        return Json.indented(new ReportJson(
                JSON_FORMAT,
                result.passed(),
                result.pages(),
                ReportedProblem.count(problems, Problem.Severity.ERROR),
                ReportedProblem.count(problems, Problem.Severity.WARNING),
                result.counts(),
                label(result.exportStatus()),
                ReportedProblem.withoutNotes(problems),
                ReportedProblem.notes(problems)));
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return label(this);
    }
}
