package dev.galley.run.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The classpath of a book that has {@code sources}.
 *
 * @param outputs the entries into which the library's own build compiles the sources. They may hold stale classes, so
 *     the classpath has a filtered copy in place of each.
 */
public record LibraryLayout(List<Path> sources, List<Path> entries, List<Path> outputs) {
    /** The output folders of Maven and Gradle, seen from {@code src/main/java}. */
    private static final List<String> USUAL_OUTPUTS =
            List.of("../../../target/classes", "../../../build/classes/java/main", "../../../build/resources/main");

    /** An entry is an output if it is where a build tool puts one, or if it has a class for one of the sources. */
    public static LibraryLayout of(List<Path> sources, List<Path> entries) throws IOException {
        List<Path> folders = entries.stream().filter(Files::isDirectory).toList();
        List<String> classNames = new ArrayList<>();
        for (Path source : folders.isEmpty() ? List.<Path>of() : sources) {
            FolderListing.of(source).keySet().stream()
                    .filter(name -> name.endsWith(".java") && !name.endsWith("-info.java"))
                    .forEach(name -> classNames.add(name.substring(0, name.lastIndexOf('.')) + ".class"));
        }
        List<Path> usual = sources.stream()
                .flatMap(source ->
                        USUAL_OUTPUTS.stream().map(path -> source.resolve(path).normalize()))
                .toList();
        List<Path> outputs = folders.stream()
                .filter(folder -> usual.contains(folder.normalize())
                        || classNames.stream()
                                .anyMatch(name -> folder.resolve(name).toFile().exists()))
                .distinct()
                .toList();
        return new LibraryLayout(sources, entries, outputs);
    }

    /** The classpath for the compiled library in {@code root}. */
    public List<Path> classpath(Path root) {
        return Stream.concat(
                        Stream.of(classes(root), resources(root)),
                        entries.stream().map(entry -> outputs.contains(entry) ? filtered(root, entry) : entry))
                .toList();
    }

    /** Creates the library's folders. A JVM takes an entry that is not a folder when it starts for a jar. */
    public void createFolders(Path root) throws IOException {
        for (Path entry : classpath(root)) {
            if (entry.startsWith(root)) {
                Files.createDirectories(entry);
            }
        }
    }

    static Path classes(Path root) {
        return root.resolve("classes");
    }

    static Path resources(Path root) {
        return root.resolve("resources");
    }

    Path filtered(Path root, Path output) {
        return root.resolve("built" + outputs.indexOf(output));
    }
}
