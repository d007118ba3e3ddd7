package dev.galley.watch;

/** What this package needs from the JVM it runs in. */
final class Platform {
    private static final String SYSTEM = System.getProperty("os.name", "");

    private Platform() {}

    static boolean isWindows() {
        return SYSTEM.startsWith("Windows");
    }

    static boolean isMac() {
        return SYSTEM.startsWith("Mac");
    }

    /** An unstarted thread that does not keep the program alive. */
    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
