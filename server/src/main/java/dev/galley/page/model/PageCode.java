package dev.galley.page.model;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.program.ProgramOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code of a page, with its includes expanded.
 *
 * @param blocks every code block that the author wrote, including those that {@code hide=} leaves off the page. The
 *     expected output of a run block is not among them.
 * @param cells the blocks that are run or saved as files
 * @param hasMarkupOutput whether a run block's output is shown as Markdown or HTML. Such output can add ids and links
 *     to the page. The block need not have been run.
 * @param hasRunningBlock whether the result of a run block has yet to come
 * @param program null unless the whole page is a program, which has neither blocks nor cells
 */
public record PageCode(
        List<CodeBlockSource> blocks,
        List<CodeCell> cells,
        boolean hasMarkupOutput,
        boolean hasRunningBlock,
        @Nullable ProgramOutput program) {
    public static PageCode of(ProgramOutput program) {
        return new PageCode(List.of(), List.of(), true, false, program);
    }

    /** The files that the page's program wrote, each named by its site path. */
    public List<Artifact> programFiles() {
        return program == null ? List.of() : program.files();
    }

    public boolean isRunning() {
        return hasRunningBlock || (program != null && program.state() == CellOutput.State.RUNNING);
    }

    public boolean isRunningFirstTime() {
        return program != null
                && program.state() == CellOutput.State.RUNNING
                && program.page().blocks().isEmpty();
    }

    /** Whether the page's program is running, has failed or has no result, so that its content is not known. */
    public boolean isContentUnknown() {
        return program != null
                && (program.state() == CellOutput.State.RUNNING
                        || program.state() == CellOutput.State.MISSING
                        || program.problems().stream().anyMatch(Problem::isError));
    }
}
