package dev.galley;

/** How {@link Galley#serve} notices that files have changed. */
public enum ChangeDetection {
    /** File events, and polling where the events do not arrive. */
    AUTO,
    /** File events alone. */
    NATIVE,
    /** Polling alone. */
    POLL
}
