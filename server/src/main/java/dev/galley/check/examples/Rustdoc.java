package dev.galley.check.examples;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.process.ExternalCommand;
import dev.galley.run.model.StepFailure;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.RunDirectory;
import dev.galley.support.Durations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tests Rust examples with {@code rustdoc --test}. Each example gets a process and a working folder of its own, so the
 * exit status is its verdict, and its time limit stops no other example. Several threads may test at the same time.
 */
final class Rustdoc implements AutoCloseable {
    private static final int MAX_OUTPUT_BYTES = 8 << 20;
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(60);

    /** The lines of rustdoc's report before and after the messages of the failed example. */
    private static final String DETAILS_START = " stdout ----\n";

    private static final String DETAILS_END = "\nfailures:\n    " + DoctestFile.NAME;

    private static final Pattern RUSTDOC_FOLDER = Pattern.compile("rustdoctest\\w{6}[/\\\\]");

    private final BookTempDirectory tempDirectory;
    private final List<String> command =
            new ArrayList<>(List.of("rustdoc", DoctestFile.NAME, "--test", "--color", "never"));

    /** @param edition the book's edition, or empty */
    Rustdoc(Path book, String edition, List<Path> libraryPaths, Map<String, String> environment) {
        tempDirectory = new BookTempDirectory(book, environment);
        if (!edition.isEmpty()) {
            command.addAll(List.of("--edition", edition));
        }
        libraryPaths.forEach(folder -> command.addAll(List.of("-L", folder.toString())));
    }

    /** Throws unless rustdoc starts and accepts the book's edition, so that no example is blamed for the machine. */
    void requireUsable() throws IOException, InterruptedException, UsageException {
        try {
            ExternalCommand.ProcessResult result = run("", PROBE_TIMEOUT);
            if (!result.succeeded()) {
                throw new UsageException("rustdoc cannot test the book's Rust examples: "
                        + result.stderr().strip().lines().findFirst().orElse("it printed no reason")
                        + " (install or update Rust, as with rustup update stable)");
            }
        } catch (NoSuchFileException e) {
            throw new UsageException("the book has Rust examples, but rustdoc was not found"
                    + " (install Rust, from https://rustup.rs or as the package rustc, and put rustdoc on PATH)");
        }
    }

    ExampleResult test(RustExample example) throws IOException, InterruptedException {
        if (!example.needsRustdoc()) {
            return example.result(
                    example.ignored() ? ExampleResult.Status.IGNORED : ExampleResult.Status.SKIPPED, Duration.ZERO);
        }
        DoctestFile file = new DoctestFile(example);
        long start = System.nanoTime();
        ExternalCommand.ProcessResult process = run(file.text(), example.timeout());
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        if (process.succeeded()) {
            // The example's own output is not printed when the example passes, so it cannot imitate this line.
            boolean ran = process.stdout().contains("\ntest result: ok. 1 passed;");
            return example.result(ran ? ExampleResult.Status.PASSED : ExampleResult.Status.IGNORED, time);
        }
        ExampleResult result = example.result(ExampleResult.Status.FAILED, time);
        if (process.termination() == ExternalCommand.Termination.TIMED_OUT) {
            return result.failedWith(timedOut(example), "");
        }
        Optional<String> probe = file.probeText();
        DoctestFile.Explanation explanation =
                file.explain(details(process), probe.isPresent() ? details(run(probe.get(), PROBE_TIMEOUT)) : "");
        String cause = explanation.cause().orElseGet(() -> verdict(explanation.output(), process));
        return result.failedWith(
                explanation.location().error("the rust example failed: " + StepFailure.shortened(cause)),
                explanation.output().equals(cause) ? "" : explanation.output());
    }

    private static Problem timedOut(RustExample example) {
        return example.location()
                .error("the rust example timed out, and was stopped after " + Durations.describe(example.timeout()))
                .withHint("no_run on its fence only compiles it, and timeout="
                        + Math.max(1, 2 * example.timeout().toSeconds()) + "s gives it longer");
    }

    /** The messages of the compiler and the program, without the test runner's own lines. */
    private static String details(ExternalCommand.ProcessResult process) {
        String report = process.stdout();
        int start = report.indexOf(DETAILS_START);
        int end = report.lastIndexOf(DETAILS_END);
        String details =
                start < 0 ? "" : report.substring(start + DETAILS_START.length(), end > start ? end : report.length());
        return (process.stderr() + details).strip();
    }

    /** rustdoc's own sentence on a failure that has neither a compile error nor a panic. */
    private static String verdict(String details, ExternalCommand.ProcessResult process) {
        return details.lines()
                .filter(line -> line.startsWith("Test ") || line.startsWith("Couldn't "))
                .findFirst()
                .orElse("rustdoc exited with status " + process.status());
    }

    private ExternalCommand.ProcessResult run(String markdown, Duration timeout)
            throws IOException, InterruptedException {
        try (RunDirectory directory = tempDirectory.newRunDirectory(0)) {
            Files.writeString(directory.workingFolder().resolve(DoctestFile.NAME), markdown);
            ExternalCommand.ProcessResult result = new ExternalCommand(
                            command, directory.workingFolder(), directory.environmentWithOwnTempFolder())
                    .run("", timeout, MAX_OUTPUT_BYTES);
            return new ExternalCommand.ProcessResult(
                    result.termination(),
                    result.status(),
                    portable(result.stdout(), directory),
                    portable(result.stderr(), directory));
        }
    }

    private static String portable(String output, RunDirectory directory) {
        return RUSTDOC_FOLDER
                .matcher(directory.withoutLocalPaths(output.replace("\r\n", "\n")))
                .replaceAll("");
    }

    @Override
    public void close() {
        tempDirectory.close();
    }
}
