package dev.galley.support;

/** Follows long work. It may be called from several threads, and may stop the work by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void advance(int done, int total);
}
