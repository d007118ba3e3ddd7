package dev.galley.watch.detect;

/** The operating system, which decides how files can be watched. */
final class WatchPlatform {
    private static final String OS_NAME = System.getProperty("os.name", "");

    private WatchPlatform() {}

    static boolean isWindows() {
        return OS_NAME.startsWith("Windows");
    }

    static boolean isMac() {
        return OS_NAME.startsWith("Mac");
    }
}
