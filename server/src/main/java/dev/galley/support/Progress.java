package dev.galley.support;

/** Is told the progress of long work. It may be called from several threads, and may cancel the work by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void advance(int done, int total);
}
