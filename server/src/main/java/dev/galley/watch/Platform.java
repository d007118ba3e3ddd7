package dev.galley.watch;

/** What this package needs from the JVM it runs in. */
final class Platform {
    private Platform() {}

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** An unstarted thread that does not keep the program alive. */
    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
