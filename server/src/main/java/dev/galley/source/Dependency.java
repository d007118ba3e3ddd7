package dev.galley.source;

/** Something that a result was computed from. Once it has changed it stays changed. */
public interface Dependency {
    boolean isStale();
}
