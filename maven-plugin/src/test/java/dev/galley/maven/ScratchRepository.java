package dev.galley.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository that holds this build's Galley, as {@code mvn install} would leave it. Every other group is a
 * link into the user's cache, so nothing is downloaded twice and the user's {@code dev/galley} is never read or written.
 */
final class ScratchRepository implements AutoCloseable {
    static final Path CHECKOUT = Path.of(System.getProperty("galley.checkout"));
    static final String VERSION = System.getProperty("galley.version");
    private static final Path CACHE = Path.of(System.getProperty("test.maven.cache"));

    private final Path folder;

    ScratchRepository(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        for (Path group : foreignGroups(CACHE)) {
            Files.createSymbolicLink(folder.resolve(group.getFileName()), group);
        }
        install("galley-parent", "pom", "pom.xml");
        install("galley-web", "pom", "web/pom.xml");
        install("galley-web", "jar", "web/target/galley-web-" + VERSION + ".jar");
        install("galley", "pom", "server/pom.xml");
        install("galley", "jar", "server/target/unshaded.jar");
        install("galley-maven-plugin", "pom", "maven-plugin/pom.xml");
        install("galley-maven-plugin", "jar", "maven-plugin/target/galley-maven-plugin-" + VERSION + ".jar");
    }

    Path folder() {
        return folder;
    }

    private void install(String artifact, String extension, String built) throws IOException {
        Path target = Files.createDirectories(folder.resolve("dev/galley/" + artifact + "/" + VERSION));
        Files.copy(CHECKOUT.resolve(built), target.resolve(artifact + "-" + VERSION + "." + extension));
    }

    /** Removes the links, and adds the groups that the cache lacked to it, so that the next run works offline. */
    @Override
    public void close() throws IOException {
        for (Path group : foreignGroups(folder)) {
            if (Files.isSymbolicLink(group)) {
                Files.delete(group);
            } else {
                copyToCache(group);
            }
        }
    }

    private void copyToCache(Path group) throws IOException {
        try (Stream<Path> files = Files.walk(group)) {
            for (Path file : files.toList()) {
                Path cached = CACHE.resolve(folder.relativize(file));
                if (Files.notExists(cached)) {
                    Files.copy(file, cached);
                }
            }
        }
    }

    private static List<Path> foreignGroups(Path repository) throws IOException {
        try (Stream<Path> groups = Files.list(repository)) {
            return groups.filter(group -> !group.endsWith("dev")).toList();
        }
    }
}
