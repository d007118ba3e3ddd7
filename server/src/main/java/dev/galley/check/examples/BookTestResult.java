package dev.galley.check.examples;

import dev.galley.diagnostic.Problem;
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
                .toList();
    }

    public boolean passed() {
        return problems().stream().noneMatch(Problem::isError);
    }
}
