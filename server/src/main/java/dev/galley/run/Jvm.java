package dev.galley.run;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts a class of Galley's in a JVM of its own, on the runtime that Galley runs on. */
final class Jvm {
    private Jvm() {}

    /** The class is given by name, so that Galley itself never loads JShell. */
    static Child start(String worker, List<String> options, Scratch scratch, Child.Streams streams) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new CannotRunException(new Failure(
                    0,
                    "cannot run java blocks: this Java runtime has no JShell",
                    "run Galley on a JDK; --no-run shows saved outputs"));
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:disable",
                // A JVM that is killed would leave this file behind.
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true"));
        // It starts fastest, but a JVM refuses to start with two collectors.
        if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .noneMatch(name -> scratch.variable(name).matches("(?s).*-XX:\\+Use\\w+GC.*"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", ownCode().toString(), "dev.galley.run.jshell." + worker));
        return scratch.start(Language.JAVA, command, scratch.code(), streams);
    }

    /** The jar, or the folder of classes. */
    private static Path ownCode() throws IOException {
        try {
            return Path.of(Jvm.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
