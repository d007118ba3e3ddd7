package dev.galley.maven;

/**
 * Keeps Galley's libraries out of the build's log. In a plugin they log through Maven's SLF4J provider, which takes a
 * logger's level from a system property. Galley reports their failures itself.
 */
final class LibraryLoggers {
    private LibraryLoggers() {}

    /** Turns off the loggers of each package, unless the user has set their level. */
    static void silence(String... packages) {
        for (String name : packages) {
            System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + name, "off");
            // Maven 4 reads this property, and warns for every logger if it finds only the other.
            System.getProperties().putIfAbsent("maven.logger.log." + name, "off");
        }
    }
}
