package dev.galley.cli.command;

import dev.galley.check.examples.BookTestResult;
import dev.galley.check.examples.ExampleResult;
import dev.galley.check.examples.JunitXml;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The formats in which {@code test} prints its result. */
enum TestReport {
    TEXT,
    JSON,
    GITHUB,
    JUNIT;

    private static final int JSON_FORMAT = 1;

    /** The output of {@code --format json}. The manual promises every field. */
    private record ReportJson(
            int format,
            boolean passed,
            int pages,
            long errors,
            long warnings,
            Map<String, Long> counts,
            List<ReportedProblem> problems,
            List<ReportedProblem> notes,
            Map<String, Long> totals,
            List<ExampleJson> examples) {}

    private record ExampleJson(
            String page,
            String path,
            int line,
            String kind,
            String language,
            String status,
            long millis,
            String output) {
        static ExampleJson of(String page, ExampleResult example) {
            return new ExampleJson(
                    page,
                    example.location().path(),
                    example.location().line(),
                    label(example.kind()),
                    example.language(),
                    label(example.status()),
                    example.time().toMillis(),
                    example.output());
        }
    }

    void print(BookTestResult result, Path book, Terminal terminal) throws UsageException {
        switch (this) {
            case TEXT -> {
                result.explainedProblems().forEach(terminal::problem);
                terminal.info(result.summary());
            }
            case JSON -> terminal.printRaw(json(result));
            case GITHUB -> {
                GithubAnnotations annotations = new GithubAnnotations(book, terminal);
                result.explainedProblems().forEach(problem -> annotations.print(ReportedProblem.of(problem)));
                terminal.info(result.summary());
            }
            case JUNIT -> terminal.printRaw(JunitXml.of(result));
        }
    }

    private static String json(BookTestResult result) {
        List<ReportedProblem> problems =
                result.problems().stream().map(ReportedProblem::of).toList();
        Map<String, Long> totals = new LinkedHashMap<>();
        for (ExampleResult.Status status : ExampleResult.Status.values()) {
            totals.put(label(status), status.countIn(result.examples()));
        }
        return Json.indented(new ReportJson(
                JSON_FORMAT,
                result.passed(),
                result.pages().size(),
                ReportedProblem.count(problems, Problem.Severity.ERROR),
                ReportedProblem.count(problems, Problem.Severity.WARNING),
                ReportedProblem.withoutNotes(problems).stream()
                        .collect(Collectors.groupingBy(ReportedProblem::kind, TreeMap::new, Collectors.counting())),
                ReportedProblem.withoutNotes(problems),
                ReportedProblem.notes(problems),
                totals,
                result.pages().stream()
                        .flatMap(page -> page.examples().stream().map(example -> ExampleJson.of(page.path(), example)))
                        .toList()));
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return label(this);
    }
}
