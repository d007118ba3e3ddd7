package dev.galley.watch.detect;

/** How changes are noticed. */
public enum WatchMode {
    /** By the system's file events. If a change raises no event, polling takes over. */
    AUTO,
    /** By file events alone. */
    NATIVE,
    /** By polling: the attributes of every file are compared at intervals. */
    POLL
}
