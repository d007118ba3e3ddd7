package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.execute.PlanLauncher;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.session.RunDirectory;
import dev.galley.support.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What the JVM that runs a page's blocks is started with. A JVM that was started ahead serves any run that needs an
 * equal one.
 */
record BlockJvm(List<String> options, List<Entry> classpath) {
    private static final Pattern ACTS_AT_START =
            Pattern.compile("-(javaagent|agentlib|agentpath):|-Dcom\\.sun\\.management"
                    + "|-Djava\\.(system\\.class\\.loader|security\\.manager|nio\\.file\\.spi|locale\\.providers)");

    /**
     * A jar or a folder of classes.
     *
     * @param stamp changes with a jar, which a JVM keeps open. The content of a folder is read when a class is needed.
     */
    record Entry(Path path, String stamp) {
        static Entry of(Path path) {
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                String content =
                        file.isDirectory() ? "" : file.size() + " " + file.lastModifiedTime() + " " + file.fileKey();
                return new Entry(path, path.toRealPath() + " " + content);
            } catch (IOException missing) {
                return new Entry(path, "");
            }
        }
    }

    static BlockJvm of(JavaSettings settings, List<Path> classpath) {
        List<String> options = new ArrayList<>(List.of("-ea"));
        options.addAll(alsoNeededToRun(settings.compilerOptions()));
        settings.jvmOptions().forEach(option -> options.add(withAgentInBook(option)));
        return new BlockJvm(options, classpath.stream().map(Entry::of).toList());
    }

    /** The compiler's options without which the JVM would refuse the compiled classes. */
    private static List<String> alsoNeededToRun(List<String> compilerOptions) {
        List<String> needed = new ArrayList<>();
        String previous = "";
        for (String option : compilerOptions) {
            String joined = previous.matches("--add-(exports|modules)") ? previous + "=" + option : option;
            if (joined.matches("--enable-preview|--add-(exports|modules)=.*")) {
                needed.add(joined);
            }
            previous = option;
        }
        return needed;
    }

    /** Makes the relative path of an agent start from the book's folder, as the other settings' paths do. */
    private static String withAgentInBook(String option) {
        return option.replaceFirst("^(-javaagent:|-agentpath:)(?![/\\\\{]|[A-Za-z]:)", "$1{book}/");
    }

    /**
     * False if an option may load the library's classes or open a port as the JVM starts. Such a JVM has to wait until
     * the library is compiled and the previous run has ended.
     */
    boolean canStartAhead() {
        return options.stream()
                .noneMatch(option -> ACTS_AT_START.matcher(option).lookingAt());
    }

    /** Starts the JVM. The classpath is in an argument file, because a system limits the length of a command. */
    ChildProcess start(RunDirectory runDirectory) throws IOException {
        List<String> entries = new ArrayList<>();
        for (Entry entry : classpath) {
            entries.add(withoutSeparator(entry.path(), runDirectory).toString());
        }
        entries.add(folderWithLauncher(runDirectory).toString());
        Path arguments = runDirectory.sourceFolder().resolve("classpath.args");
        String text = "-cp " + quoted(String.join(File.pathSeparator, entries));
        Files.write(arguments, text.getBytes(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))));
        List<String> program = List.of(
                "@" + arguments,
                PlanLauncher.class.getName(),
                WorkerJvm.galleyClasspath().toString());
        return WorkerJvm.start(options, program, runDirectory, ChildProcess.StreamMode.CONTROLLED);
    }

    /** A classpath has no way to escape its separator, so an entry whose path holds one is reached through a link. */
    private static Path withoutSeparator(Path entry, RunDirectory runDirectory) throws IOException {
        if (!entry.toString().contains(File.pathSeparator)) {
            return entry;
        }
        Path folder = Files.createTempDirectory(runDirectory.sourceFolder(), "entry");
        return Files.createSymbolicLink(folder.resolve("link"), entry);
    }

    /** The folder for the page's classes, which starts out with the JVM's main class. */
    private static Path folderWithLauncher(RunDirectory runDirectory) throws IOException {
        Path folder = runDirectory.sourceFolder().resolve("page-classes");
        String name = PlanLauncher.class.getName().replace('.', '/') + ".class";
        Path copy = folder.resolve(name);
        Files.createDirectories(FileNames.parent(copy));
        try (InputStream launcher = Objects.requireNonNull(PlanLauncher.class.getResourceAsStream("/" + name))) {
            Files.copy(launcher, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return folder;
    }

    private static String quoted(String argument) {
        return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
