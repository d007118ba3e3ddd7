package dev.galley.run.maven;

import dev.galley.process.ChildProcess;
import dev.galley.support.DaemonThreads;
import dev.galley.support.FileNames;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs a project's Maven wrapper, or else the {@code mvn} on the environment's {@code PATH}.
 *
 * @param folders the folders that may hold the wrapper and {@code .mvn}, nearest first
 * @param maxSilence how long Maven may print nothing before it is taken to hang
 */
record MavenLauncher(List<Path> folders, Map<String, String> environment, Duration maxSilence) {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Duration MAX_RUN_TIME = Duration.ofMinutes(30);
    private static final long POLL_MILLIS = 100;
    private static final long PIPE_DRAIN_MILLIS = 5000;

    private static final List<String> CONFIG_FILES =
            List.of("maven.config", "jvm.config", "extensions.xml", "settings.xml", "wrapper/maven-wrapper.properties");

    /** The files that choose the version of Maven and its options, whether or not they exist. */
    List<Path> configFiles() {
        return folders.stream()
                .flatMap(folder -> CONFIG_FILES.stream().map(folder.resolve(".mvn")::resolve))
                .toList();
    }

    /**
     * Runs Maven to its end. The working folder is the one with {@code .mvn} if there is one, because the paths in
     * {@code maven.config} are relative to the working folder.
     */
    void run(Path pom, List<String> arguments, Consumer<String> onLine)
            throws QueryFailedException, IOException, InterruptedException {
        Optional<Path> wrapper = nearest(WINDOWS ? "mvnw.cmd" : "mvnw");
        Optional<Path> base = nearest(".mvn").or(() -> wrapper).map(FileNames::parent);
        Map<String, String> variables = new HashMap<>(environment);
        // The variable applies the project's .mvn to a generated pom too, which is outside the project.
        base.ifPresent(folder -> variables.put("MAVEN_BASEDIR", folder.toString()));
        List<String> command = new ArrayList<>();
        if (wrapper.isPresent() && !Files.isExecutable(wrapper.get())) {
            command.add("/bin/sh");
        }
        command.add(wrapper.map(Path::toString).orElse("mvn"));
        command.addAll(List.of("--batch-mode", "-f", pom.toString()));
        command.addAll(arguments);
        String name = wrapper.map(FileNames::name).orElse("mvn");
        Path folder = base.orElse(FileNames.parent(pom));
        try (ChildProcess child = ChildProcess.start(command, folder, variables, ChildProcess.StreamMode.MERGED)) {
            await(child.process(), name, onLine);
        } catch (NoSuchFileException e) {
            throw new QueryFailedException(
                    "there is no mvn on the PATH, and no Maven wrapper (mvnw)",
                    "install Maven, or list the jars in classpath or classpath-file");
        }
    }

    private void await(Process process, String name, Consumer<String> onLine)
            throws QueryFailedException, InterruptedException {
        MavenLog log = new MavenLog();
        Thread reader = DaemonThreads.start("output", () -> read(process, onLine.andThen(log::add)));
        long start = System.nanoTime();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (log.silentNanos() > maxSilence.toNanos()) {
                throw stopped(name + " printed nothing for " + maxSilence.toSeconds() + " s", log);
            }
            if (System.nanoTime() - start > MAX_RUN_TIME.toNanos()) {
                throw stopped(name + " ran for " + MAX_RUN_TIME.toMinutes() + " minutes", log);
            }
        }
        reader.join(PIPE_DRAIN_MILLIS);
        if (process.exitValue() != 0) {
            String summary = log.summary();
            throw new QueryFailedException(
                    name + (summary.isEmpty() ? " ended with status " + process.exitValue() : " failed: " + summary),
                    "");
        }
    }

    private static QueryFailedException stopped(String reason, MavenLog log) {
        String summary = log.summary();
        return new QueryFailedException(
                reason + " and was stopped" + (summary.isEmpty() ? "" : ", after: " + summary),
                "check that Maven can reach its repositories, and compile a large project first");
    }

    private static void read(Process process, Consumer<String> onLine) {
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                onLine.accept(line);
            }
        } catch (IOException closed) {
            // Maven was killed.
        }
    }

    private Optional<Path> nearest(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::exists)
                .findFirst();
    }

    /** The book's folder, and the folders above it that hold a pom. Their Maven serves a book without a project. */
    static List<Path> foldersAround(Path bookRoot) {
        return Stream.iterate(bookRoot, folder -> folder != null, Path::getParent)
                .filter(folder -> folder.equals(bookRoot) || Files.isRegularFile(folder.resolve("pom.xml")))
                .toList();
    }
}
