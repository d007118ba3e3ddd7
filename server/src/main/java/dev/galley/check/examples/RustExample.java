package dev.galley.check.examples;

import dev.galley.diagnostic.Location;
import dev.galley.page.code.CodeListing;
import dev.galley.run.rust.RustCode;
import java.time.Duration;
import java.util.List;

/**
 * A code block for rustdoc to test.
 *
 * @param lines the lines as rustdoc reads them, with the {@code #} before each hidden line
 * @param complete false if a file that the block includes could not be read
 */
record RustExample(
        Location location,
        RustFence fence,
        List<CodeListing.Line> lines,
        Duration timeout,
        boolean ignored,
        boolean complete) {
    boolean needsRustdoc() {
        return complete && !ignored;
    }

    RustCode code() {
        return new RustCode(lines.stream()
                .map(line -> line.text().replaceFirst("^\\s*+#(?: |$|(?=#))", ""))
                .toList());
    }

    ExampleResult result(ExampleResult.Status status, Duration time) {
        return ExampleResult.of(location, ExampleResult.Kind.RUSTDOC, RustFence.RUST, status, time);
    }
}
