package dev.galley.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A user's project in a temporary folder, and the real Maven to run on it. Closing it ends what still runs. */
final class ScratchProject implements AutoCloseable {
    private final Path temp;
    private final Path root;
    private final ScratchRepository repository;
    private final List<MavenRun> runs = new ArrayList<>();

    ScratchProject(Path temp) throws IOException {
        this.temp = temp;
        root = Files.createDirectory(temp.resolve("my library"));
        repository = new ScratchRepository(temp.resolve("repository"));
    }

    Path path(String file) {
        return root.resolve(file);
    }

    String read(String file) throws IOException {
        return Files.readString(path(file));
    }

    void write(String file, String text) throws IOException {
        Files.createDirectories(path(file).getParent());
        Files.writeString(path(file), text);
    }

    void replace(String file, String before, String after) throws IOException {
        String text = read(file);
        if (!text.contains(before)) {
            throw new AssertionError(file + " does not contain " + before);
        }
        write(file, text.replace(before, after));
    }

    /** Starts the Maven that runs this test, with the same settings, and does not wait for it. */
    MavenRun mvn(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("test.maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + repository.folder()));
        if (System.getProperty("test.maven.network").equals("offline=true")) {
            command.add("--offline");
        }
        addSettings(command, "--settings", "test.maven.settings");
        addSettings(command, "--global-settings", "test.maven.globalSettings");
        command.addAll(List.of(arguments));

        Path log = temp.resolve("maven-" + runs.size() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, ours) -> given + " " + ours);
        MavenRun run = new MavenRun(builder.start(), log);
        runs.add(run);
        return run;
    }

    private static void addSettings(List<String> command, String option, String property) {
        String file = System.getProperty(property, "");
        if (Files.isRegularFile(Path.of(file))) {
            command.addAll(List.of(option, file));
        }
    }

    @Override
    public void close() throws IOException {
        runs.forEach(MavenRun::kill);
        repository.close();
    }
}
