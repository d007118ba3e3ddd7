package dev.galley.check.examples;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.ansi.AnsiText;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the test of one code block ended.
 *
 * @param location where the block starts
 * @param failure the error, at the line that caused it. It is null unless the status is {@code FAILED}.
 * @param output what the compiler or the program printed. It is empty unless the status is {@code FAILED}.
 */
public record ExampleResult(
        Location location,
        Kind kind,
        String language,
        Status status,
        Duration time,
        @Nullable Problem failure,
        String output) {
    /** A longer output loses its middle, because errors are at the start or the end. */
    private static final int MAX_OUTPUT_LENGTH = 8000;

    public enum Kind {
        /** A Rust listing, which rustdoc tests. */
        RUSTDOC,
        /** A block that is marked {@code run}, or a page that is a program. */
        RUN
    }

    public enum Status {
        PASSED,
        FAILED,
        /** The fence, or a plugin's block around it, keeps the block from being tested. */
        IGNORED,
        /** Another error kept the block from being tested: its code could not be read, or an earlier block failed. */
        SKIPPED;

        public long countIn(List<ExampleResult> examples) {
            return examples.stream().filter(example -> example.status() == this).count();
        }
    }

    static ExampleResult of(Location location, Kind kind, String language, Status status, Duration time) {
        return new ExampleResult(location, kind, language, status, time, null, "");
    }

    /** The failure with the output as its detail. A failure that has a detail, such as a diff of the output, keeps it. */
    Optional<Problem> explainedFailure() {
        return Optional.ofNullable(failure).map(error -> error.detail().isEmpty() ? error.withDetail(output) : error);
    }

    /** Such as "3 passed, 0 failed, 1 ignored". */
    static String describeTotals(List<ExampleResult> examples) {
        return Stream.of(Status.values())
                .filter(status -> status == Status.PASSED || status == Status.FAILED || status.countIn(examples) > 0)
                .map(status -> status.countIn(examples) + " " + status.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    /** This result as a failure. An error in an included file gets a hint that names the block. */
    ExampleResult failedWith(Problem error, String printed) {
        String hint = error.location().path().equals(location.path())
                ? error.hint()
                : (error.hint().isEmpty() ? "" : error.hint() + "; ") + "the block is at " + location;
        return failedWithHint(error, hint, printed);
    }

    /** This result as a failure whose cause is not in the block, and so is the same error for every page. */
    ExampleResult failedOutsideBlock(Problem error, String printed) {
        return failedWithHint(error, error.hint(), printed);
    }

    private ExampleResult failedWithHint(Problem error, String hint, String printed) {
        // A stack trace is both the error's detail and the end of the output, and a report should have it once.
        String detail = AnsiText.plain(printed).contains(error.detail()) ? "" : error.detail();
        Problem problem = error.withHint(hint).withDetail(detail).withKind(Problem.Kind.FAILED_EXAMPLE);
        return new ExampleResult(location, kind, language, Status.FAILED, time, problem, shortened(printed));
    }

    private static String shortened(String printed) {
        String text = AnsiText.plain(printed).stripTrailing().replaceFirst("^\\n++", "");
        if (text.codePointCount(0, text.length()) <= MAX_OUTPUT_LENGTH) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, MAX_OUTPUT_LENGTH / 2)) + "\n[…]\n"
                + text.substring(text.offsetByCodePoints(text.length(), -MAX_OUTPUT_LENGTH / 2));
    }
}
