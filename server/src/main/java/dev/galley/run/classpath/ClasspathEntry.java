package dev.galley.run.classpath;

import dev.galley.run.model.ContentDigest;
import dev.galley.run.model.InputFiles;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A jar or a folder of classes, as it was read.
 *
 * @param files the digest of each file of a folder by its path in the folder, in order of name. A jar has one digest,
 *     under the empty path, and an entry that does not exist has none.
 */
record ClasspathEntry(Origin origin, Path path, Kind kind, Map<String, String> files) {
    /** What has named an entry, in the order of the classpath. The labels are part of the saved outputs. */
    enum Origin {
        SETTING("classpath"),
        /** The Maven project, or the calling build tool in its place. */
        PROJECT("project"),
        FILE("classpath-file"),
        DEPENDENCIES("dependencies");

        final String label;

        Origin(String label) {
            this.label = label;
        }
    }

    enum Kind {
        JAR,
        FOLDER,
        MISSING
    }

    static boolean isJar(Path path) {
        return FileNames.name(path).matches("(?i).*\\.(jar|zip)");
    }

    static ClasspathEntry read(Origin origin, Path path, TrackedReader reader) {
        FileStatus status = reader.status(path);
        if (status.isFile()) {
            // The jars of a build tool are many and large, so JarDigests reads each only when its stamp changes.
            String version = origin == Origin.SETTING ? reader.query(path, ContentDigest.OF_FILE) : reader.stamp(path);
            return new ClasspathEntry(origin, path, Kind.JAR, Map.of("", version));
        }
        if (!status.isFolder()) {
            return new ClasspathEntry(origin, path, Kind.MISSING, Map.of());
        }
        Map<String, String> files = new LinkedHashMap<>();
        for (Path file : InputFiles.filesUnder(path, reader)) {
            files.put(FileNames.relative(path, file), reader.query(file, ContentDigest.OF_FILE));
        }
        return new ClasspathEntry(origin, path, Kind.FOLDER, files);
    }

    /** This entry without the classes that are compiled from {@code sources}, which no block loads from here. */
    ClasspathEntry without(LibrarySources sources) {
        Map<String, String> used = new LinkedHashMap<>(files);
        used.keySet().removeIf(sources::replaces);
        return new ClasspathEntry(origin, path, kind, used);
    }

    boolean hasClasses() {
        return kind == Kind.JAR || files.keySet().stream().anyMatch(name -> name.endsWith(".class"));
    }

    /** Maven's folder for test classes comes and goes with the goals that are run, and examples seldom need it. */
    boolean holdsTests() {
        return path.endsWith("test-classes");
    }

    /** Whether a file is gone, or was written at or after {@code time}. It asks the disk, ahead of any file event. */
    boolean wasTouchedSince(long time) {
        return files.keySet().stream()
                .map(name -> path.resolve(name).toFile())
                .anyMatch(file -> file.lastModified() >= time || !file.exists());
    }
}
