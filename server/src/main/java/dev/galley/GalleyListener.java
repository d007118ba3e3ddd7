package dev.galley;

/**
 * Hears what happens while Galley works. Every method does nothing unless it is overridden, and may be called from
 * several threads at once.
 */
public interface GalleyListener {
    /** A long step, such as "Rendering", has reached item {@code done} of {@code total}. The total may grow. */
    default void progress(String step, int done, int total) {}

    /** Routine news, such as that a page was rendered again. */
    default void info(String message) {}

    /** Advice on the way that Galley was started, such as that a settings file nearby is not read. */
    default void note(String message) {}

    /** A risk in the way that Galley was started, such as a port that is open to the network without a password. */
    default void warning(String message) {}

    /** Something has become wrong with a book that is being served. A build or a check returns these instead. */
    default void diagnostic(Diagnostic diagnostic) {}

    /** Galley itself has failed while serving. The server goes on. */
    default void fault(Throwable fault) {}
}
