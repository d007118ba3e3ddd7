package dev.galley.run.program;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import java.util.List;

/**
 * What the page of a program shows. While the program runs, and after it has failed, that is its last good result.
 *
 * @param files as in {@link ProgramResult}
 */
public record ProgramOutput(CellOutput.State state, EmittedPage page, List<Artifact> files, List<Problem> problems) {
    /** Whether the program is running and has no earlier contents to show. */
    public boolean isAwaitingContents() {
        return state == CellOutput.State.RUNNING && page.contents().isEmpty();
    }
}
