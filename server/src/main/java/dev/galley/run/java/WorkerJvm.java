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
     * Starts a class with all of Galley on the classpath. Only the name of {@code mainClass} is used. A class literal
     * does not link its class, so Galley's own JVM never loads JShell and also works on a runtime without it.
     */
    static ChildProcess start(
            Class<?> mainClass, List<String> options, RunDirectory runDirectory, ChildProcess.StreamMode streams)
            throws IOException {
        return start(options, List.of("-cp", galleyClasspath().toString(), mainClass.getName()), runDirectory, streams);
    }

    /**
     * Starts a JVM. The options come after the defaults, and so override them.
     *
     * @param program the arguments that give the classpath and the main class
     */
    static ChildProcess start(
            List<String> options, List<String> program, RunDirectory runDirectory, ChildProcess.StreamMode streams)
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
        // The serial collector starts fastest, but a JVM refuses to start if another one is selected as well.
        Stream<String> environment = Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .map(runDirectory::environmentVariable);
        if (Stream.concat(environment, options.stream())
                .noneMatch(text -> text.matches("(?s).*-XX:(\\+Use\\w+GC|Flags=|VMOptionsFile=).*|@.*"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(options);
        command.addAll(program);
        return runDirectory.startProcess(LanguageSettings.JAVA, command, runDirectory.sourceFolder(), streams);
    }

    /** Galley's jar, or its folder of classes. */
    static Path galleyClasspath() throws IOException {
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
