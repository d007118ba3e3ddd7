package dev.galley;

import dev.galley.export.Exporter;
import dev.galley.export.backend.OutputBuilder;
import java.nio.file.Path;
import java.util.List;

/** The result of {@link Galley#build}. */
public final class BuildResult {
    private final Exporter.Result result;
    private final OutputBuilder.Result whole;

    BuildResult(OutputBuilder.Result whole) {
        this.result = whole.site();
        this.whole = whole;
    }

    /** False if errors in the book left the last export untouched. */
    public boolean exported() {
        return result.exported();
    }

    /** The export's folder, as an absolute path. */
    public Path destination() {
        return result.destination();
    }

    /** The file or folder that each {@link Galley#output} wrote, as an absolute path. */
    public List<Path> outputs() {
        return whole.written();
    }

    /** The names of the outputs that were started and failed. The diagnostics say why. */
    public List<String> failedOutputs() {
        return whole.failed();
    }

    /** How many pages were built. */
    public int pages() {
        return result.pages();
    }

    /** What is wrong with the book, and a note for each file of the user's that was replaced, by file and line. */
    public List<Diagnostic> diagnostics() {
        return whole.problems().stream().map(Diagnostic::new).toList();
    }

    /** How many files were new or different, and so were written. */
    public int filesWritten() {
        return result.files().written();
    }

    /** How many files were already up to date, and so were left alone. */
    public int filesUnchanged() {
        return result.files().unchanged();
    }

    /** How many files of the last export were deleted, because the site no longer has them. */
    public int filesDeleted() {
        return result.files().deleted();
    }
}
