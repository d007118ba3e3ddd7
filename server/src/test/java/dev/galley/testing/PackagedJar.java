package dev.galley.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Runs the packaged jar, for tests that need a separate process. */
public final class PackagedJar {
    private static final Path JAR = Path.of(System.getProperty("galley.jar"));
    private static final Path ARCHIVE = JAR.resolveSibling("test-class-data.jsa");

    private PackagedJar() {}

    /** {@code java OPTIONS -jar galley.jar ARGS} in the book's folder, with both streams in {@link #output}. */
    public static ProcessBuilder command(TestBook book, List<String> options, String... args) {
        List<String> all = new ArrayList<>(options);
        if (TestBook.io(PackagedJar::prepareArchive)) {
            all.add("-XX:SharedArchiveFile=" + ARCHIVE);
        }
        return java(all, args)
                .directory(book.root().toFile())
                .redirectOutput(book.path("../output.txt").toFile());
    }

    public static String output(TestBook book) {
        return book.read("../output.txt");
    }

    private static ProcessBuilder java(List<String> options, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:cds*=off"));
        command.addAll(options);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    /**
     * Makes a class-data archive as the launcher does, once for each jar and for all test JVMs, and says whether there
     * is one. Some Java runtimes cannot make one.
     */
    private static synchronized boolean prepareArchive() throws IOException, InterruptedException {
        try (FileChannel lock = FileChannel.open(Path.of(ARCHIVE + ".lock"), CREATE, WRITE)) {
            lock.lock();
            if (ARCHIVE.toFile().lastModified() < JAR.toFile().lastModified()) {
                Path part = Path.of(ARCHIVE + ".part");
                Files.deleteIfExists(part);
                int status = java(List.of("-XX:ArchiveClassesAtExit=" + part), "warm-up")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor();
                if (status != 0 || !Files.exists(part)) {
                    Files.deleteIfExists(part);
                    Files.createFile(part);
                }
                Files.move(part, ARCHIVE, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.size(ARCHIVE) > 0;
        }
    }
}
