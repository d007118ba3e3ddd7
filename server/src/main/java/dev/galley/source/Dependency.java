package dev.galley.source;

/** Something that a result was computed from. Once it is stale, it stays stale. */
public interface Dependency {
    boolean isStale();
}
