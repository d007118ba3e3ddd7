package dev.galley.git;

import java.time.Instant;
import java.util.NavigableMap;

/**
 * A repository's branches at one moment.
 *
 * @param main the default branch
 */
public record BranchHeads(Head main, NavigableMap<String, Head> byName) {
    /** A branch and its last commit. Every text but {@code commit} is whatever its author chose. */
    public record Head(String name, String commit, Instant time, String author, String subject) {}
}
