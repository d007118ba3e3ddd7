package dev.galley.support;

/** Threads that do not keep Galley from exiting. Their names start with {@code galley-}. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, "galley-" + name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }
}
