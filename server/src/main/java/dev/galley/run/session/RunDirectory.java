package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The temporary folders of one run of one page, outside the book. */
public final class RunDirectory implements AutoCloseable {
    private static final int MAX_ARTIFACT_BYTES = 10 << 20;

    private final Path root;
    private final Path workingFolder;
    private final Path artifactFolder;
    private final Path sourceFolder;
    private final Path book;
    private final Map<String, String> environment;
    private final Set<String> listedUnsupportedFiles = new HashSet<>();

    /**
     * Nests the working folder {@code inputDepth} levels deep, to leave room for inputs whose paths start with
     * {@code ../}.
     */
    RunDirectory(Path root, int inputDepth, Path book, Map<String, String> inherited) throws IOException {
        this.root = root;
        this.book = book;
        workingFolder = Files.createDirectories(root.resolve("work" + "/_".repeat(inputDepth)));
        artifactFolder = Files.createDirectory(root.resolve("out"));
        sourceFolder = Files.createDirectory(root.resolve("code"));
        Map<String, String> variables = new HashMap<>(inherited);
        variables.put("GALLEY_OUT", artifactFolder.toString());
        variables.put("PWD", workingFolder.toString());
        if (Stream.of("LC_ALL", "LC_CTYPE", "LANG").noneMatch(variables::containsKey)) {
            variables.put("LANG", "C.UTF-8");
        }
        environment = Map.copyOf(variables);
    }

    /** The folder for the blocks' source files, the driver scripts and the compiler's output. */
    public Path sourceFolder() {
        return sourceFolder;
    }

    public Path workingFolder() {
        return workingFolder;
    }

    public boolean exists() {
        return Files.isDirectory(workingFolder);
    }

    /** A variable of the blocks' environment, or empty if it is not set. */
    public String environmentVariable(String name) {
        return environment.getOrDefault(name, "");
    }

    /**
     * Fills in the placeholders of a language's command, and starts it in the working folder. A relative path to the
     * program is resolved against the book's folder.
     */
    public ChildProcess startProcess(
            String language, List<String> commandTemplate, Path file, ChildProcess.StreamMode streams)
            throws IOException {
        return startProcess(language, commandTemplate, file, streams, environment);
    }

    /**
     * Starts the built-in Rust's compiler or program. A backtrace is never printed, because its text differs from one
     * machine to the next.
     */
    ChildProcess startRustProcess(List<String> commandTemplate, Path file) throws IOException {
        Map<String, String> variables = new HashMap<>(environmentWithOwnTempFolder());
        variables.remove("RUST_BACKTRACE");
        try {
            return startProcess("rust", commandTemplate, file, ChildProcess.StreamMode.MERGED, variables);
        } catch (CannotRunException e) {
            throw new CannotRunException(new StepFailure(
                    0, e.failure().message(), "install Rust, and put rustc on PATH; --no-run shows saved outputs"));
        }
    }

    /** The blocks' environment, for a program whose temporary files must be deleted even if the program is killed. */
    public Map<String, String> environmentWithOwnTempFolder() {
        Map<String, String> variables = new HashMap<>(environment);
        Stream.of("TMPDIR", "TMP").forEach(name -> variables.put(name, sourceFolder.toString()));
        return variables;
    }

    private ChildProcess startProcess(
            String language,
            List<String> commandTemplate,
            Path file,
            ChildProcess.StreamMode streams,
            Map<String, String> variables)
            throws IOException {
        List<String> command = new ArrayList<>();
        for (String word : commandTemplate) {
            command.add(word.replace("{file}", file.toString())
                    .replace("{build}", sourceFolder.toString())
                    .replace("{book}", book.toString()));
        }
        if (command.get(0).contains("/") && !new File(command.get(0)).isAbsolute()) {
            command.set(0, book + File.separator + command.get(0));
        }
        try {
            return ChildProcess.start(command, workingFolder, variables, streams);
        } catch (NoSuchFileException e) {
            throw new CannotRunException(new StepFailure(
                    0,
                    "cannot run " + language + " blocks: " + commandTemplate.get(0) + " was not found",
                    "install it, or set its path under [galley.run." + language + "]; --no-run shows saved outputs"));
        }
    }

    /** Copies an input into the run directory. A link would let a block change the book's file. */
    void copyInput(ScriptStep.InputFile input) throws IOException {
        Files.copy(input.file(), prepareTarget(input.name()), StandardCopyOption.REPLACE_EXISTING);
    }

    void writeFile(String name, String text) throws IOException {
        Files.writeString(prepareTarget(name), text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    private Path prepareTarget(String name) throws IOException {
        try {
            Path file = workingFolder.resolve(name).normalize();
            if (!file.startsWith(root)) {
                throw new IOException(name + " is not below the working folder");
            }
            Files.createDirectories(FileNames.parent(file));
            return file;
        } catch (InvalidPathException e) {
            throw new IOException(name + " is not a valid file name", e);
        }
    }

    /** Reads and deletes the images and HTML files in {@code GALLEY_OUT}, and returns them sorted by name. */
    List<Artifact> takeArtifacts() throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        long size = 0;
        for (Path file : filesInArtifactFolder()) {
            if (isArtifact(file)) {
                size += Files.size(file);
                if (size <= MAX_ARTIFACT_BYTES) {
                    artifacts.add(new Artifact(FileNames.name(file), Files.readAllBytes(file)));
                }
                Files.delete(file);
            }
        }
        if (size > MAX_ARTIFACT_BYTES) {
            throw new IOException("its files in GALLEY_OUT are over the limit of 10 MiB");
        }
        return List.copyOf(artifacts);
    }

    /**
     * The paths, within {@code GALLEY_OUT}, of the files that no page can show and that no earlier call has listed. The
     * files stay, because a later block may read them.
     */
    List<String> takeUnsupportedFileNames() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : filesInArtifactFolder()) {
            String name = FileNames.relative(artifactFolder, file);
            if (!isArtifact(file) && listedUnsupportedFiles.add(name)) {
                names.add(name);
            }
        }
        return List.copyOf(names);
    }

    private static boolean isArtifact(Path file) {
        return Artifact.isSupported(FileNames.name(file)) && Files.isRegularFile(file);
    }

    private List<Path> filesInArtifactFolder() throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(artifactFolder))) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Removes the paths of this run and this book from a text, because they differ from one machine to the next. */
    public String withoutLocalPaths(String text) {
        String result = text.replace(sourceFolder + File.separator, "")
                .replace(workingFolder + File.separator, "")
                .replace(workingFolder.toString(), ".")
                .replace(artifactFolder.toString(), "$GALLEY_OUT")
                .replace(root.toString(), "..");
        // A short path such as /book could as well be part of a URL.
        return book.getNameCount() > 1 ? result.replace(book + File.separator, "") : result;
    }

    @Override
    public void close() {
        TempFolders.delete(root);
    }
}
