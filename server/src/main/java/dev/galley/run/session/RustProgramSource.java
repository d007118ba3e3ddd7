package dev.galley.run.session;

import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import dev.galley.run.rust.RustCode;
import dev.galley.run.rust.RustMessages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rust blocks as one source file. A block with a {@code main} function is the whole file. Other blocks are joined in
 * one {@code main}, each in a scope within that of the block before it, so that a block can use the earlier blocks'
 * names or declare them again.
 */
final class RustProgramSource extends ProgramSource {
    private final RustMessages messages;
    private final String marker;

    RustProgramSource(Toolchain toolchain, List<ScriptStep> steps, String name, String marker) {
        super(toolchain, name);
        this.messages = new RustMessages(name);
        this.marker = marker;
        if (toolchain.sharesState()) {
            appendInMain(steps, toolchain.settings().print().replace("{text}", marker));
        } else {
            appendSteps(toolchain.settings(), steps, false, marker);
        }
    }

    private void appendInMain(List<ScriptStep> steps, String printMarker) {
        append("#![allow(unused)]\n");
        for (ScriptStep step : steps) {
            RustCode code = RustCode.of(step.code());
            appendLines(step, 1, code.lines().subList(0, code.attributeLineCount()), "");
        }
        String opening = "fn main() {\n";
        for (ScriptStep step : steps) {
            RustCode code = RustCode.of(step.code());
            int attributes = code.attributeLineCount();
            append(opening);
            appendLines(
                    step,
                    attributes + 1,
                    code.lines().subList(attributes, code.lines().size()),
                    "");
            // The semicolon ends a final expression.
            opening = "; " + printMarker + " {\n";
        }
        append(";" + "}".repeat(steps.size()) + "\n");
    }

    @Override
    String withBlockLocations(String output) {
        String renumbered = messages.withQuotedLinesRenumbered(
                output, line -> origin(line).map(BlockLine::line).orElse(0));
        // The compiler may quote the line between two blocks, whose marker differs in each run.
        String withoutMarker = Stream.of(renumbered.split("\n", -1))
                .map(line -> line.contains(marker) ? "..." : line)
                .collect(Collectors.joining("\n"));
        return RustMessages.withoutThreadIds(super.withBlockLocations(withoutMarker));
    }

    @Override
    int errorLineIn(ScriptStep step, String output) {
        return messages.cause(output)
                .flatMap(cause -> origin(cause.line()))
                .filter(origin -> origin.step().equals(step))
                .map(BlockLine::line)
                .orElse(0);
    }

    @Override
    Optional<String> errorMessage(String output) {
        return messages.cause(output).map(RustMessages.Cause::message).or(() -> super.errorMessage(output));
    }
}
