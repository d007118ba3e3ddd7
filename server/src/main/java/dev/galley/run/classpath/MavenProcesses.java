package dev.galley.run.classpath;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a Maven that someone else has started on the book's project. Windows shows no arguments, and so no Maven. */
final class MavenProcesses {
    /** Maven's launcher and its wrapper both pass this property. */
    private static final String PROJECT_OPTION = "-Dmaven.multiModuleProjectDirectory=";

    private MavenProcesses() {}

    /** Whether a Maven runs in, above or below one of {@code folders}, other than one that runs Galley or that it runs. */
    static boolean anyRunningIn(List<Path> folders) {
        if (folders.isEmpty()) {
            return false;
        }
        ProcessHandle self = ProcessHandle.current();
        return ProcessHandle.allProcesses()
                .filter(process -> Stream.of(process.info().arguments().orElse(new String[0]))
                        .filter(argument -> argument.startsWith(PROJECT_OPTION))
                        .anyMatch(argument -> overlaps(argument.substring(PROJECT_OPTION.length()), folders)))
                .anyMatch(maven -> !descendsFrom(maven, self) && !descendsFrom(self, maven));
    }

    private static boolean overlaps(String directory, List<Path> folders) {
        try {
            Path real = Path.of(directory).toRealPath();
            return folders.stream().anyMatch(folder -> folder.startsWith(real) || real.startsWith(folder));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private static boolean descendsFrom(ProcessHandle process, ProcessHandle ancestor) {
        return Stream.iterate(Optional.of(process), Optional::isPresent, at -> at.flatMap(ProcessHandle::parent))
                .anyMatch(Optional.of(ancestor)::equals);
    }
}
