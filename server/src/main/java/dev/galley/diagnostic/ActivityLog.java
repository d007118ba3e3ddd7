package dev.galley.diagnostic;

/** Where a command tells its user what happens while it runs. It is called from several threads. */
public interface ActivityLog {
    /** A routine message, such as that a page was rendered again. */
    void info(String line);

    /** Advice on the way that Galley was started. */
    void note(String advice);

    /** A risk in the way that Galley was started. */
    void warning(String risk);

    /** Something that is wrong with the book. */
    void problem(Problem problem);

    /** A fault in Galley itself, after which the command goes on. */
    void fault(Throwable fault);
}
