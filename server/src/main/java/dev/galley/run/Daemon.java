package dev.galley.run;

/** Threads that do not keep Galley from exiting. */
final class Daemon {
    private Daemon() {}

    static Thread of(String name, Runnable work) {
        Thread thread = new Thread(work, "galley-" + name);
        thread.setDaemon(true);
        return thread;
    }

    static Thread start(String name, Runnable work) {
        Thread thread = of(name, work);
        thread.start();
        return thread;
    }
}
