package dev.galley.check.examples;

import dev.galley.diagnostic.Problem;
import dev.galley.support.Plural;
import java.util.List;
import java.util.stream.Stream;

/**
 * The result of testing a book.
 *
 * @param pages every page that was selected, whether or not it has examples
 * @param bookProblems what is wrong besides the examples, such as a failed include, by file and line
 */
public record BookTestResult(List<TestedPage> pages, List<Problem> bookProblems) {
    public List<ExampleResult> examples() {
        return pages.stream().flatMap(page -> page.examples().stream()).toList();
    }

    /** The book's problems, followed by the failures of its examples. */
    public List<Problem> problems() {
        return Stream.concat(
                        bookProblems.stream(),
                        examples().stream().flatMap(example -> Stream.ofNullable(example.failure())))
                .distinct()
                .toList();
    }

    /** As {@link #problems}, with a failed example's output as the detail of its failure. */
    public List<Problem> explainedProblems() {
        return Stream.concat(
                        bookProblems.stream(),
                        examples().stream().flatMap(example -> example.explainedFailure().stream()))
                .distinct()
                .toList();
    }

    public boolean passed() {
        return problems().stream().noneMatch(Problem::isError);
    }

    /** Such as "Tested 3 examples in 2 pages: 3 passed, 0 failed." */
    public String summary() {
        List<ExampleResult> examples = examples();
        String pageCount = Plural.of(pages.size(), "page");
        long errors = bookProblems.stream().filter(Problem::isError).count();
        return (examples.isEmpty()
                        ? "Found no example to test in " + pageCount + "."
                        : "Tested " + Plural.of(examples.size(), "example") + " in " + pageCount + ": "
                                + ExampleResult.describeTotals(examples) + ".")
                + (errors == 0 ? "" : " The book has " + Plural.of(errors, "other error") + ".");
    }
}
