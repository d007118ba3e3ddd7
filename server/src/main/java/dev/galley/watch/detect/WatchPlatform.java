package dev.galley.watch.detect;

/** What this package needs from the JVM it runs in. */
final class WatchPlatform {
    private static final String SYSTEM = System.getProperty("os.name", "");

    private WatchPlatform() {}

    static boolean isWindows() {
        return SYSTEM.startsWith("Windows");
    }

    static boolean isMac() {
        return SYSTEM.startsWith("Mac");
    }
}
