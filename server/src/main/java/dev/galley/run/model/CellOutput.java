package dev.galley.run.model;

import dev.galley.diagnostic.Problem;
import java.util.List;
import java.util.Locale;

/**
 * What a page shows for one cell.
 *
 * @param output standard output and standard error together, with any ANSI escapes. While the cell runs, this is the
 *     previous output until the cell prints something.
 * @param failed whether the output comes from a failure, including a failure that the block is marked to have
 */
public record CellOutput(State state, String output, boolean failed, List<Artifact> artifacts, List<Problem> problems) {
    public enum State {
        DONE,
        RUNNING,
        /** The saved output comes from other code or inputs, and running code is not allowed. */
        OUTDATED,
        /**
         * The block has no output, because running code is not allowed or an earlier block that it needs has failed.
         */
        MISSING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
