package dev.galley.cli.command;

import dev.galley.check.examples.BookTestResult;
import dev.galley.check.examples.ExampleResult;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.support.Json;
import dev.galley.support.Plural;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    void print(BookTestResult result, Path book, Terminal terminal) throws UsageException, IOException {
        switch (this) {
            case TEXT -> {
                forEachProblem(result, terminal::problem);
                terminal.info(summary(result));
            }
            case JSON -> terminal.printRaw(json(result));
            case GITHUB -> {
                GithubAnnotations annotations = new GithubAnnotations(book, terminal);
                forEachProblem(result, (problem, output) -> annotations.print(ReportedProblem.of(problem), output));
                terminal.info(summary(result));
            }
            case JUNIT -> terminal.printRaw(JunitXml.of(result));
        }
    }

    /** Gives {@code action} each problem, with the output that explains it or with an empty text. */
    private static void forEachProblem(BookTestResult result, BiConsumer<Problem, String> action) {
        result.bookProblems().forEach(problem -> action.accept(problem, ""));
        for (ExampleResult example : result.examples()) {
            if (example.failure() != null) {
                action.accept(example.failure(), example.output());
            }
        }
    }

    private static String summary(BookTestResult result) {
        List<ExampleResult> examples = result.examples();
        String pages = Plural.of(result.pages().size(), "page");
        long errors = result.bookProblems().stream().filter(Problem::isError).count();
        return (examples.isEmpty()
                        ? "Found no example to test in " + pages + "."
                        : "Tested " + Plural.of(examples.size(), "example") + " in " + pages + ": "
                                + describeTotals(examples) + ".")
                + (errors == 0 ? "" : " The book has " + Plural.of(errors, "other error") + ".");
    }

    /** Such as "3 passed, 0 failed, 1 ignored". */
    static String describeTotals(List<ExampleResult> examples) {
        return Stream.of(ExampleResult.Status.values())
                .filter(status -> status == ExampleResult.Status.PASSED
                        || status == ExampleResult.Status.FAILED
                        || status.countIn(examples) > 0)
                .map(status -> status.countIn(examples) + " " + label(status))
                .collect(Collectors.joining(", "));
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
