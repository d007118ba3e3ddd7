package dev.galley;

/**
 * Receives progress and messages while Galley works. Nothing happens unless a method is overridden.
 *
 * <p>The methods are called on the threads that do the work, possibly on several at once, so they should return quickly
 * and must not throw.
 */
public interface GalleyListener {
    /** A long step, such as "Rendering", has reached item {@code done} of {@code total}. The total may grow. */
    default void progress(String step, int done, int total) {}

    /** A routine message, such as that a page was rendered again. */
    default void info(String message) {}

    /** A line that a backend has written to its standard error. Its standard output goes to {@link #info}. */
    default void backendLog(String line) {
        info(line);
    }

    /** Advice on the way that Galley was started, such as that a settings file nearby is not read. */
    default void note(String message) {}

    /** A risk in the way that Galley was started, such as a port that is open to the network without a password. */
    default void warning(String message) {}

    /**
     * A problem has appeared in a book that is being served. A build or a check returns its problems instead, unless
     * an {@link Galley#output} throws after the site has been exported.
     */
    default void diagnostic(Diagnostic diagnostic) {}

    /** Galley itself has failed while serving. The server keeps running. */
    default void fault(Throwable fault) {}
}
