package dev.galley.source;

/** Threads that do not keep Galley from exiting. Their names start with {@code galley-}. */
public final class Daemon {
    private Daemon() {}

    public static Thread of(String name, Runnable work) {
        Thread thread = new Thread(work, "galley-" + name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = of(name, work);
        thread.start();
        return thread;
    }
}
