package dev.galley.check.examples;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Html;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * A test's result in the XML of JUnit, which CI servers read: a suite for each page with examples, and a case for each
 * example. The book's other errors are the cases of one more suite, so that a failed test never looks green.
 */
public final class JunitXml {
    private static final String BOOK_SUITE = "book";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private JunitXml() {}

    public static String of(BookTestResult result) {
        return new JunitXml().write(result);
    }

    private String write(BookTestResult result) {
        List<Problem> errors =
                result.bookProblems().stream().filter(Problem::isError).toList();
        xml.append("<testsuites" + suiteAttributes("galley test", result.examples(), errors.size()) + ">\n");
        if (!errors.isEmpty()) {
            xml.append("  <testsuite" + suiteAttributes(BOOK_SUITE, List.of(), errors.size()) + ">\n");
            for (Problem error : errors) {
                appendCase(BOOK_SUITE, error.location(), error.kind().label(), Duration.ZERO, problem("error", error));
            }
            xml.append("  </testsuite>\n");
        }
        result.pages().stream().filter(page -> !page.examples().isEmpty()).forEach(this::appendSuite);
        return xml.append("</testsuites>\n").toString();
    }

    private void appendSuite(TestedPage page) {
        xml.append("  <testsuite" + suiteAttributes(page.path(), page.examples(), 0) + ">\n");
        for (ExampleResult example : page.examples()) {
            String kind = example.kind() == ExampleResult.Kind.RUN ? example.language() + " run" : example.language();
            appendCase(page.path(), example.location(), kind, example.time(), outcome(example));
        }
        xml.append("  </testsuite>\n");
    }

    private static String suiteAttributes(String name, List<ExampleResult> examples, int errors) {
        return attribute("name", name)
                + attribute("tests", examples.size() + errors)
                + attribute("failures", ExampleResult.Status.FAILED.countIn(examples))
                + attribute("errors", errors)
                + attribute(
                        "skipped",
                        ExampleResult.Status.IGNORED.countIn(examples) + ExampleResult.Status.SKIPPED.countIn(examples))
                + time(examples.stream().map(ExampleResult::time).reduce(Duration.ZERO, Duration::plus));
    }

    private void appendCase(String suite, Location location, String kind, Duration time, String outcome) {
        xml.append("    <testcase" + attribute("classname", suite) + attribute("name", location + " (" + kind + ")")
                + attribute("file", location.path()) + attribute("line", location.line()) + time(time)
                + (outcome.isEmpty() ? "/>\n" : ">\n      " + outcome + "\n    </testcase>\n"));
    }

    private static String outcome(ExampleResult example) {
        return switch (example.status()) {
            case IGNORED -> "<skipped message=\"ignored\"/>";
            case SKIPPED -> "<skipped message=\"another error kept it from running\"/>";
            case PASSED -> "";
            case FAILED -> problem("failure", example.explainedFailure().orElseThrow());
        };
    }

    private static String problem(String element, Problem problem) {
        return "<" + element + attribute("message", problem.location() + ": " + problem.message())
                + attribute("type", problem.kind().label()) + ">"
                + escape(problem.withDetail("") + (problem.detail().isEmpty() ? "" : "\n" + problem.detail())) + "</"
                + element + ">";
    }

    private static String time(Duration time) {
        return attribute("time", String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0));
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + escape(value.toString()).replace("\n", "&#10;") + "\"";
    }

    /** XML cannot hold most control characters, or half of a surrogate pair, even as references. */
    private static String escape(String text) {
        return Html.escape(text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]", "\uFFFD"));
    }
}
