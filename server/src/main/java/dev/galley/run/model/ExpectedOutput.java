package dev.galley.run.model;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.expect.OutputDiff;
import dev.galley.run.expect.OutputPattern;
import java.util.List;
import java.util.Optional;

/**
 * The text of an {@code expect} fence, which the block before it must print.
 *
 * @param origins where each line of the text was written
 */
public record ExpectedOutput(String text, List<Location> origins, Location fence) {
    /** An error at the first expected line that differs, if the run block at {@code block} printed something else. */
    Optional<Problem> mismatch(String output, Location block) {
        List<String> expected = OutputPattern.linesOf(text);
        List<String> printed = OutputPattern.linesOf(output.replace(CodeCell.TABLE_SEPARATOR, "\n"));
        if (new OutputPattern(expected).matches(printed)) {
            return Optional.empty();
        }
        OutputDiff diff = OutputDiff.of(expected, printed);
        Location location = expected.isEmpty()
                ? fence
                : origins.get(Math.min(diff.firstChange().index(), expected.size() - 1));
        return Optional.of(
                location.error("the output differs: " + diff.firstChange().summary())
                        .withHint("correct the code, or update the expect block, where ... matches any text")
                        .withKind(Problem.Kind.FAILED_EXAMPLE)
                        .withDetail(diff.unified("expected", "printed by " + block)));
    }
}
