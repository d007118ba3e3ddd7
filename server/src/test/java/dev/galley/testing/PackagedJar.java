package dev.galley.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the packaged jar, for tests that need a separate process. */
public final class PackagedJar {
    private PackagedJar() {}

    /** {@code java OPTIONS -jar galley.jar ARGS} in the book's folder, with both streams in {@link #output}. */
    public static ProcessBuilder command(TestBook book, List<String> options, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(options);
        command.addAll(List.of("-jar", System.getProperty("galley.jar")));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .directory(book.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(book.path("../output.txt").toFile());
    }

    public static String output(TestBook book) {
        return book.read("../output.txt");
    }
}
