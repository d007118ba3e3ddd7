package dev.galley.run.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What running a step gave.
 *
 * @param key the step's
 * @param codeDigest the digest of the step's code alone, by which an old output finds its block again
 * @param failure why this is an error of the book
 */
public record StepResult(
        String key,
        String codeDigest,
        Status status,
        String output,
        List<Artifact> artifacts,
        @Nullable StepFailure failure) {
    public enum Status {
        OK,
        FAILS_AS_MARKED,
        ERROR,
        SKIPPED
    }

    public static StepResult of(ScriptStep step, Status status, String output, List<Artifact> artifacts) {
        return new StepResult(step.key(), step.codeDigest(), status, output, artifacts, null);
    }

    public static StepResult error(ScriptStep step, String output, List<Artifact> artifacts, StepFailure failure) {
        return new StepResult(step.key(), step.codeDigest(), Status.ERROR, output, artifacts, failure);
    }

    public boolean isAsExpected() {
        return status == Status.OK || status == Status.FAILS_AS_MARKED;
    }

    public boolean failed() {
        return status == Status.FAILS_AS_MARKED || status == Status.ERROR;
    }
}
