package dev.galley.run.classpath;

import static java.util.Objects.requireNonNull;

import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the files of a classpath, which may lie outside the folders that the book itself may read. */
final class ProjectReader {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    private final TrackedReader book;
    private final boolean untrusted;
    private final Lazy<TrackedReader> project;
    private final Map<Path, TrackedReader> drives = new HashMap<>();

    ProjectReader(TrackedReader book, boolean untrusted) {
        this.book = book;
        this.untrusted = untrusted;
        this.project = new Lazy<>(() -> book.alsoReading(projectFolders()));
    }

    private boolean hasBuildFile(Path folder) {
        return BUILD_FILES.stream()
                .anyMatch(name -> drive(folder).status(folder.resolve(name)).isFile());
    }

    /** The book's folder and the folders above it, as far as they hold a build file of Maven or Gradle. */
    List<Path> projectFolders() {
        return Stream.iterate(book.root(), Objects::nonNull, Path::getParent)
                .filter(this::hasBuildFile)
                .toList();
    }

    /** The poms in the project's folders above {@code path}, nearest first. */
    List<Path> pomsAbove(Path path) {
        return Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve("pom.xml"))
                .filter(pom -> inProject().status(pom).isFile())
                .toList();
    }

    /** Reads only what the book may read. */
    TrackedReader inBook() {
        return book;
    }

    /** Also reads the project that the book lies in. */
    TrackedReader inProject() {
        return project.get();
    }

    /** Reads a path that a build tool has named, wherever it is. */
    TrackedReader anywhere(Path path) {
        return untrusted ? inProject() : drive(path);
    }

    private TrackedReader drive(Path path) {
        return drives.computeIfAbsent(requireNonNull(path.getRoot()), root -> book.alsoReading(List.of(root)));
    }

    /** The path from the book's folder, unless it leaves the project and so differs between machines. */
    Optional<String> portableName(Path path) {
        FileStatus status = inProject().status(path);
        return status.kind() == FileStatus.Kind.OUT_OF_BOUNDS
                ? Optional.empty()
                : Optional.of(FileNames.nfc(book.roots().name(status.real())));
    }
}
