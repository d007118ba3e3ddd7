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

/** Starts a class of Galley's in a JVM of its own, on the runtime that Galley runs on. */
final class WorkerJvm {
    private WorkerJvm() {}

    /** The class is given by name, so that Galley itself never loads JShell. */
    static ChildProcess start(
            String worker, List<String> options, RunDirectory runDirectory, ChildProcess.StreamMode streams)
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
                // A JVM that is killed would leave this file behind.
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true"));
        // It starts fastest, but a JVM refuses to start with two collectors.
        if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .noneMatch(name -> runDirectory.environmentVariable(name).matches("(?s).*-XX:\\+Use\\w+GC.*"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", ownCode().toString(), "dev.galley.run.jshell." + worker));
        return runDirectory.startProcess(LanguageSettings.JAVA, command, runDirectory.sourceFolder(), streams);
    }

    /** The jar, or the folder of classes. */
    private static Path ownCode() throws IOException {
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
