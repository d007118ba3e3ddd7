package dev.galley.run.maven;

import dev.galley.run.model.StepFailure;
import java.nio.file.Path;
import java.util.List;

/** Maven could not be run, or gave no classpath. */
public final class MavenException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient StepFailure failure;
    private final transient List<Path> buildFiles;

    MavenException(StepFailure failure, List<Path> buildFiles) {
        super(failure.message(), null, false, false);
        this.failure = failure;
        this.buildFiles = buildFiles;
    }

    /** The error, at the line of the setting that Maven was run for. */
    public StepFailure failure() {
        return failure;
    }

    /** The files in which a change may mend the failure. Some of them do not exist. */
    public List<Path> buildFiles() {
        return buildFiles;
    }
}
