package dev.galley.check.examples;

import dev.galley.diagnostic.Location;
import dev.galley.page.code.CodeListing;
import dev.galley.run.rust.RustCode;
import dev.galley.run.rust.RustMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One example as a Markdown file for rustdoc, and the way from the line numbers in rustdoc's messages back to the book.
 *
 * <p>rustdoc makes a program of the example. It adds a first line, keeps the example's header of crate attributes and
 * {@code extern crate} lines, and may add a line that opens {@code main} before the rest, which is the body. A panic
 * counts the lines of that program, while a compile error subtracts the added lines and counts from the fence. The
 * fence is placed so that both give the same number. Versions of rustdoc differ in the blank lines that they put around
 * the header, so {@link #probeText} is there to measure where the body starts.
 */
final class DoctestFile {
    static final String NAME = "example.md";

    private static final Pattern LOCATION = Pattern.compile("(?:\\./)?" + Pattern.quote(NAME) + ":(\\d{1,9})");
    private static final String PROBE_MESSAGE = "the body starts here";
    private static final Pattern PROBE_ERROR =
            Pattern.compile("error: " + PROBE_MESSAGE + "\\R *+--> " + LOCATION.pattern());

    private final RustExample example;
    private final RustCode code;
    private final int headerLength;
    private final boolean isWrapped;
    private final RustMessages messages = new RustMessages(NAME);

    /** What rustdoc printed about a failure, with the book's files and lines. */
    record Explanation(Location location, Optional<String> cause, String output) {}

    DoctestFile(RustExample example) {
        this.example = example;
        this.code = example.code();
        this.headerLength = code.headerLineCount();
        this.isWrapped = !code.hasMain() && !example.fence().attributes().contains("test_harness");
    }

    String text() {
        return fenced(
                example.fence().forRustdoc(),
                example.lines().stream().map(CodeListing.Line::text).toList());
    }

    /** The example with a compile error in place of its body, or empty if the example has no header. */
    Optional<String> probeText() {
        List<String> lines = new ArrayList<>(code.lines().subList(0, headerLength));
        lines.add("compile_error!(\"" + PROBE_MESSAGE + "\");" + (isWrapped ? "" : " fn main() {}"));
        return headerLength == 0 ? Optional.empty() : Optional.of(fenced("rust,standalone_crate", lines));
    }

    private String fenced(String info, List<String> lines) {
        long longestFence = lines.stream()
                .mapToLong(line ->
                        line.stripLeading().chars().takeWhile(c -> c == '`').count())
                .reduce(2, Math::max);
        String fence = "`".repeat((int) longestFence + 1);
        return (isWrapped ? "\n" : "") + fence + info + "\n" + String.join("\n", lines) + "\n" + fence + "\n";
    }

    /** @param probeOutput what rustdoc printed for {@link #probeText}, or empty */
    Explanation explain(String output, String probeOutput) {
        Matcher probe = PROBE_ERROR.matcher(probeOutput);
        int bodyStart = probe.find() ? Integer.parseInt(probe.group(1)) : headerLength + (isWrapped ? 3 : 2);
        Set<String> outputLines = output.lines().map(String::strip).collect(Collectors.toSet());
        IntFunction<Optional<Location>> origin = line -> locate(line, bodyStart, outputLines);
        String renumbered = messages.withQuotedLinesRenumbered(
                output, line -> origin.apply(line).map(Location::line).orElse(0));
        String relocated = LOCATION.matcher(renumbered)
                .replaceAll(found -> Matcher.quoteReplacement(origin.apply(Integer.parseInt(found.group(1)))
                        .orElse(example.location())
                        .toString()));
        Optional<RustMessages.Cause> cause = messages.cause(output);
        return new Explanation(
                cause.flatMap(found -> origin.apply(found.line())).orElse(example.location()),
                cause.map(RustMessages.Cause::message),
                RustMessages.withoutThreadIds(relocated));
    }

    /** Where a line of the program was written. A line of the header is recognised by the compiler's quotation. */
    private Optional<Location> locate(int line, int bodyStart, Set<String> outputLines) {
        IntStream indexes = line >= bodyStart
                ? IntStream.of(headerLength + line - bodyStart)
                : IntStream.range(0, headerLength)
                        .filter(index -> outputLines.contains(
                                line + " | " + code.lines().get(index).strip()));
        return indexes.filter(index -> index < example.lines().size())
                .mapToObj(index -> example.lines().get(index).location())
                .findFirst();
    }
}
