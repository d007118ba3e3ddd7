package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** The folder in which Nim keeps the C files and object files of one program. */
record Nimcache(Path folder) {
    /** Nim's record of the last build, which is named after the program. */
    Path buildInstructions() {
        return folder.resolve("program.json");
    }

    /**
     * Copies the C files and object files, of which Nim compiles again only those that differ. The first lines of a C
     * file hold the command that compiles it, so the cache's path is replaced there.
     */
    void copyTo(Nimcache target) throws IOException {
        Files.createDirectories(target.folder);
        for (Path file : files()) {
            String name = FileNames.name(file);
            Path copy = target.folder.resolve(name);
            if (name.matches(".*\\.nim\\.c(?:pp)?")) {
                Files.writeString(
                        copy, Files.readString(file, ISO_8859_1).replace(pathBytes(), target.pathBytes()), ISO_8859_1);
                Files.setLastModifiedTime(copy, Files.getLastModifiedTime(file));
            } else if (name.matches(".*\\.nim\\.c(?:pp)?\\.o(?:bj)?")) {
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private String pathBytes() {
        return new String(folder.toString().getBytes(UTF_8), ISO_8859_1);
    }

    /** A C compiler that is killed leaves half an object file, which Nim would take for up to date. */
    void deleteChangedSince(Instant start) {
        // The clock of a file system lags behind Java's, and may keep only whole seconds.
        long safeStart = start.minusMillis(50).truncatedTo(ChronoUnit.SECONDS).toEpochMilli();
        files().stream()
                .filter(file -> file.toFile().lastModified() >= safeStart)
                .forEach(TempFolders::delete);
    }

    private List<Path> files() {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
    }
}
