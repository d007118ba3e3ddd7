package dev.galley.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What running a step gave.
 *
 * @param key the step's
 * @param code the digest of the step's code alone, by which an old output finds its block again
 * @param failure why this is an error of the book
 */
record Result(
        String key,
        String code,
        Status status,
        String output,
        List<Artifact> artifacts,
        @Nullable Failure failure) {
    enum Status {
        OK,
        FAILS_AS_MARKED,
        ERROR,
        SKIPPED
    }

    static Result of(Step step, Status status, String output, List<Artifact> artifacts) {
        return new Result(step.key(), step.codeDigest(), status, output, artifacts, null);
    }

    static Result error(Step step, String output, List<Artifact> artifacts, Failure failure) {
        return new Result(step.key(), step.codeDigest(), Status.ERROR, output, artifacts, failure);
    }

    boolean isGood() {
        return status == Status.OK || status == Status.FAILS_AS_MARKED;
    }

    boolean failed() {
        return status == Status.FAILS_AS_MARKED || status == Status.ERROR;
    }
}
