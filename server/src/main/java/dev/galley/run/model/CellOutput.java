package dev.galley.run.model;

import dev.galley.diagnostic.Problem;
import java.util.List;
import java.util.Locale;

/**
 * What there is to show of one cell.
 *
 * @param output both streams, with any ANSI escapes; while it runs, the old output until there is a new one
 * @param failed whether the output is that of a failure, be it an expected one
 */
public record CellOutput(State state, String output, boolean failed, List<Artifact> artifacts, List<Problem> problems) {
    public enum State {
        DONE,
        RUNNING,
        /** The output is that of other code or inputs, and nothing may be run. */
        OUTDATED,
        /** It was not run: nothing may be, or a block that it needs has failed. */
        MISSING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
