package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Scanner;
import java.util.Set;

/**
 * The files that a program has used, as {@code program_hooks.c} logs them. Each entry is a letter, an absolute path and
 * a zero byte. The letter is {@code r} for a file or folder that was read, {@code s} for a path that was only looked
 * for or was not found, and {@code w} for one that was changed.
 *
 * @param inputs the paths that the result depends on, in the book and not in its mirror
 * @param changedOutsideMirror the paths that were changed where they are, because the program named them in full
 */
record FileAccessLog(Set<Path> inputs, Set<Path> changedOutsideMirror) {
    static FileAccessLog read(Path log, BookMirror mirror) throws IOException {
        Set<Path> read = new HashSet<>();
        Set<Path> lookedFor = new HashSet<>();
        Set<Path> written = new HashSet<>();
        Set<Path> changedOutsideMirror = new HashSet<>();
        try (Scanner entries = new Scanner(Files.newInputStream(log), UTF_8).useDelimiter("\0")) {
            entries.tokens()
                    .filter(entry -> entry.length() > 1)
                    .forEach(entry -> ProgramPaths.resolve(log, entry.substring(1))
                            .ifPresent(used -> {
                                Path path = mirror.original(used);
                                if (entry.startsWith("w")) {
                                    written.add(path);
                                    if (path.equals(used)) {
                                        changedOutsideMirror.add(path);
                                    }
                                } else if (!written.contains(path)) {
                                    (entry.startsWith("r") ? read : lookedFor).add(path);
                                }
                            }));
        }
        // What a program looks for and then creates, such as the folder of its images, is its own.
        lookedFor.removeAll(written);
        read.addAll(lookedFor);
        read.removeIf(mirror::isExported);
        return new FileAccessLog(read, changedOutsideMirror);
    }
}
