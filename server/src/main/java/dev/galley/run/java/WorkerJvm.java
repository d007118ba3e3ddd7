package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.StepFailure;
import dev.galley.run.session.CannotRunException;
import dev.galley.run.session.RunDirectory;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts one of Galley's classes in a separate JVM, on the same Java runtime as Galley. */
final class WorkerJvm {
    private WorkerJvm() {}

    /**
     * Only the name of {@code mainClass} is used. A class literal does not link its class, so Galley's own JVM never
     * loads JShell and also works on a runtime without it.
     */
    static ChildProcess start(
            Class<?> mainClass, List<String> options, RunDirectory runDirectory, ChildProcess.StreamMode streams)
            throws IOException {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new CannotRunException(new StepFailure(
                    0,
                    "cannot run java blocks: this Java runtime has no JShell",
                    "run Galley on a JDK; --no-run shows saved outputs"));
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:disable",
                // A JVM that is killed would leave its performance data file behind.
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true"));
        // The serial collector starts fastest, but a JVM refuses to start if the environment selects another one.
        if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .noneMatch(name -> runDirectory.environmentVariable(name).matches("(?s).*-XX:\\+Use\\w+GC.*"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", galleyClasspath().toString(), mainClass.getName()));
        return runDirectory.startProcess(LanguageSettings.JAVA, command, runDirectory.sourceFolder(), streams);
    }

    /** Galley's jar, or its folder of classes. */
    private static Path galleyClasspath() throws IOException {
        try {
            return Path.of(WorkerJvm.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
