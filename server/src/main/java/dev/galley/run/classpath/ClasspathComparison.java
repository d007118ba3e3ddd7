package dev.galley.run.classpath;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.classpath.ClasspathEntry.Kind;
import dev.galley.run.classpath.ClasspathEntry.Origin;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares saved digests with as much of the classpath as this machine has, and starts no program. A part that is
 * absent has not changed, because a book can be published from its saved outputs alone.
 */
record ClasspathComparison(ClasspathDigests saved, ClasspathSnapshot present, ProjectReader files) {
    /** The first part that has changed, in words for the book's author. */
    Optional<String> firstChange() {
        if (hasFiles(Origin.SETTING) && !present.digests().setting().equals(saved.setting())) {
            return Optional.of(String.join(", ", present.request().settings().classpath()));
        }
        return Stream.concat(saved.parts().keySet().stream(), present.digests().parts().keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .filter(this::hasChanged)
                .findFirst()
                .map(ClasspathComparison::describe);
    }

    private static String describe(String part) {
        if (part.startsWith(ClasspathParts.POM)) {
            return "the dependencies of " + nameOf(part);
        }
        return (part.startsWith(ClasspathParts.JARS) ? "the jars of " : "") + nameOf(part);
    }

    private boolean hasChanged(String part) {
        String before = saved.parts().get(part);
        String now = present.digests().parts().get(part);
        if (part.startsWith(ClasspathParts.SOURCES)) {
            return now == null ? present.request().settings().sources().isEmpty() : !now.equals(before);
        }
        if (part.startsWith(ClasspathParts.POM)) {
            return before != null
                    && locate(part).stream()
                            .anyMatch(pom ->
                                    !DeclaredDependencies.digestOf(pom, files).equals(before));
        }
        if (before == null) {
            // Outputs that were made without a build tool's entries did not need them.
            return !saved.parts().isEmpty() && !part.endsWith("/test-classes");
        }
        if (part.startsWith(ClasspathParts.CLASSES)) {
            return now == null
                    ? locate(part).stream().anyMatch(folder -> folderDiffers(folder, before))
                    : !now.equals(before);
        }
        return Stream.of(Origin.values()).anyMatch(origin -> origin.label.equals(nameOf(part)) && hasAllJars(origin))
                && !before.equals(now);
    }

    /** The file or folder that a saved part is named after, which the settings need not name, if it is present. */
    private Optional<Path> locate(String part) {
        TrackedReader reader = files.inProject();
        try {
            return Optional.of(reader.resolve(reader.root(), nameOf(part)))
                    .filter(path ->
                            reader.status(path).isFile() || reader.status(path).isFolder());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    private boolean folderDiffers(Path path, String digest) {
        ClasspathEntry folder =
                ClasspathEntry.read(Origin.PROJECT, path, files.inProject()).without(present.sources());
        return !folder.files().isEmpty() && !JarDigests.ofFolder(folder).equals(digest);
    }

    private boolean hasFiles(Origin origin) {
        return entriesOf(origin).anyMatch(entry -> !entry.files().isEmpty());
    }

    private boolean hasAllJars(Origin origin) {
        return hasFiles(origin)
                && entriesOf(origin)
                        .noneMatch(entry -> entry.kind() == Kind.MISSING && ClasspathEntry.isJar(entry.path()));
    }

    private Stream<ClasspathEntry> entriesOf(Origin origin) {
        return present.entries().stream().filter(entry -> entry.origin() == origin);
    }

    private static String nameOf(String part) {
        return part.substring(part.indexOf(':') + 1);
    }
}
