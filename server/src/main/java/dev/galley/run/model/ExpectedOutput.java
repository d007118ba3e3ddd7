package dev.galley.run.model;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Optional;

/** The text of an {@code expect} fence, which the block before it must print. */
public record ExpectedOutput(String text, Location fence) {
    /** An error if {@code output} is not what the fence holds. */
    public Optional<Problem> mismatch(String output) {
        return output.equals(text) ? Optional.empty() : Optional.of(fence.error("the output is not as expected"));
    }
}
