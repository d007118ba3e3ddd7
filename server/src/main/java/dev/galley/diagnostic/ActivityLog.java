package dev.galley.diagnostic;

/** Where the preview tells its author what happened. It is called from several threads. */
public interface ActivityLog {
    void info(String line);

    void problem(Problem problem);

    /** A fault in Galley itself, after which the preview goes on. */
    void fault(Throwable fault);
}
