package dev.galley.run.classpath;

import dev.galley.run.classpath.ClasspathEntry.Kind;
import dev.galley.run.classpath.ClasspathEntry.Origin;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.ContentDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Divides a classpath into the parts whose digests are saved. Books commit them, so they must not change. */
final class ClasspathParts {
    /** Followed by the path from the book to a folder of sources. */
    static final String SOURCES = "sources:";

    /** Followed by the path from the book to a folder of classes in the book's project. */
    static final String CLASSES = "classes:";

    /** Followed by an {@link Origin#label}. The part holds all other entries of that origin, without their paths. */
    static final String JARS = "jars:";

    /** Followed by the path from the book to a pom above a folder of classes. See {@link DeclaredDependencies}. */
    static final String POM = "pom:";

    private ClasspathParts() {}

    static ClasspathDigests digestsOf(
            List<ClasspathEntry> entries, LibrarySources sources, ProjectReader files, JarDigests jars) {
        Map<String, String> parts = new TreeMap<>();
        sources.digests().forEach((name, digest) -> parts.put(SOURCES + name, digest));
        List<String> setting = new ArrayList<>();
        Map<Origin, List<String>> unnamed = new EnumMap<>(Origin.class);
        for (ClasspathEntry entry : entries) {
            if (entry.origin() == Origin.SETTING) {
                entry.files().forEach((name, digest) -> Collections.addAll(setting, name, digest));
            } else if (!entry.files().isEmpty()) {
                ClasspathEntry unpacked = unpacked(entry, files, jars).without(sources);
                Optional<String> name =
                        unpacked.kind() == Kind.FOLDER ? files.portableName(unpacked.path()) : Optional.empty();
                if (name.isEmpty()) {
                    unnamed.computeIfAbsent(entry.origin(), origin -> new ArrayList<>())
                            .add(contentOf(unpacked, jars));
                } else if (!unpacked.files().isEmpty()) {
                    parts.put(CLASSES + name.get(), JarDigests.ofFolder(unpacked));
                }
            }
        }
        entries.stream()
                .filter(entry -> entry.origin() == Origin.PROJECT
                        && files.portableName(entry.path()).isPresent())
                .flatMap(entry -> files.pomsAbove(entry.path()).stream())
                .distinct()
                .forEach(pom -> files.portableName(pom)
                        .ifPresent(name -> parts.put(POM + name, DeclaredDependencies.digestOf(pom, files))));
        unnamed.forEach((origin, digests) -> parts.put(JARS + origin.label, ContentDigest.ofAll(digests)));
        boolean hasSetting = entries.stream().anyMatch(entry -> entry.origin() == Origin.SETTING);
        return new ClasspathDigests(hasSetting ? ContentDigest.ofAll(setting) : "", parts);
    }

    private static String contentOf(ClasspathEntry entry, JarDigests jars) {
        return entry.kind() == Kind.JAR
                ? jars.of(entry).content() + jars.of(entry).version()
                : JarDigests.ofFolder(entry);
    }

    /**
     * The folder that a jar of the project was packed from, or else the entry itself. Maven names another module's
     * folder or its jar, depending on the goal, and both have to give the same part.
     */
    private static ClasspathEntry unpacked(ClasspathEntry entry, ProjectReader files, JarDigests jars) {
        if (entry.kind() != Kind.JAR || files.portableName(entry.path()).isEmpty()) {
            return entry;
        }
        return Stream.of("classes", "test-classes")
                .map(name -> ClasspathEntry.read(entry.origin(), entry.path().resolveSibling(name), files.inProject()))
                .filter(folder -> folder.kind() == Kind.FOLDER
                        && JarDigests.ofFolder(folder).equals(jars.of(entry).content()))
                .findFirst()
                .orElse(entry);
    }
}
