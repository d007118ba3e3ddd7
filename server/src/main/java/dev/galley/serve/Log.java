package dev.galley.serve;

import dev.galley.source.Problem;

/** Where the preview tells its author what happened. It is called from several threads. */
public interface Log {
    void say(String line);

    void problem(Problem problem);

    /** A fault in Galley itself, after which the preview goes on. */
    void fault(Throwable fault);
}
