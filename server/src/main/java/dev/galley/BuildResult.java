package dev.galley;

import dev.galley.export.backend.OutputBuilder;
import java.nio.file.Path;
import java.util.List;

/** The result of {@link Galley#build}. */
public final class BuildResult {
    private final OutputBuilder.Result result;

    BuildResult(OutputBuilder.Result result) {
        this.result = result;
    }

    /** False if errors in the book left the last export untouched. */
    public boolean exported() {
        return result.site().exported();
    }

    /** The export's folder, as an absolute path. */
    public Path destination() {
        return result.site().destination();
    }

    /** The name of each {@link Galley#output} that was started and failed. The diagnostics say why. */
    public List<String> failedOutputs() {
        return result.failed();
    }

    /** How many pages were built. */
    public int pages() {
        return result.site().pages();
    }

    /** What is wrong with the book, and a note for each file of the user's that was replaced, by file and line. */
    public List<Diagnostic> diagnostics() {
        return result.problems().stream().map(Diagnostic::new).toList();
    }

    /** How many files were new or different, and so were written. */
    public int filesWritten() {
        return result.site().files().written();
    }

    /** How many files were already up to date, and so were left alone. */
    public int filesUnchanged() {
        return result.site().files().unchanged();
    }

    /** How many files of the last export were deleted, because the site no longer has them. */
    public int filesDeleted() {
        return result.site().files().deleted();
    }
}
