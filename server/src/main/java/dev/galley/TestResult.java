package dev.galley;

import dev.galley.check.examples.BookTestResult;
import dev.galley.check.examples.ExampleResult;
import dev.galley.check.examples.JunitXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The result of {@link Galley#test}. */
public final class TestResult {
    private final BookTestResult result;

    TestResult(BookTestResult result) {
        this.result = result;
    }

    /** Whether no example failed, and the book has no other error, such as a broken include. */
    public boolean passed() {
        return result.passed();
    }

    /**
     * What is wrong with the book by file and line, followed by an error for each failed example. The
     * {@link Diagnostic#detail} of a failed example is the diff with its expected output, or else what it printed.
     */
    public List<Diagnostic> diagnostics() {
        return result.explainedProblems().stream().map(Diagnostic::new).toList();
    }

    /** How many examples the tested pages have, including those that failed or were skipped. */
    public int examples() {
        return result.examples().size();
    }

    /** How many examples failed. */
    public int failures() {
        return count(ExampleResult.Status.FAILED);
    }

    /** How many examples were not run, because they are marked {@code ignore} or because of another error. */
    public int skipped() {
        return count(ExampleResult.Status.IGNORED) + count(ExampleResult.Status.SKIPPED);
    }

    /**
     * Writes the report that {@code galley test --format junit} prints, for a CI server to read. Missing folders are
     * created, and an existing file is replaced.
     */
    public void writeJunitXml(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(file, JunitXml.of(result));
    }

    /** The command's last line, such as {@code Tested 3 examples in 2 pages: 3 passed, 0 failed.} */
    @Override
    public String toString() {
        return result.summary();
    }

    private int count(ExampleResult.Status status) {
        return Math.toIntExact(status.countIn(result.examples()));
    }
}
