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
}
