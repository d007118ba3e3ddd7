package dev.galley.watch.detect;

/** How changes are noticed. */
public enum WatchMode {
    /** By the system's file events, until they prove to be missing; from then on by polling. */
    AUTO,
    /** By file events alone. */
    NATIVE,
    /** By looking at every file again and again. */
    POLL
}
