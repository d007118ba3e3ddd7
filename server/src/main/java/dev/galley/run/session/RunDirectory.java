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
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The folders of one run of one page, outside the book. */
public final class RunDirectory implements AutoCloseable {
    private static final int ARTIFACT_BYTES = 10 << 20;

    private final Path root;
    private final Path work;
    private final Path out;
    private final Path code;
    private final Path book;
    private final Map<String, String> environment;

    /** Leaves room for {@code depth} folders above the working folder. */
    RunDirectory(Path root, int depth, Path book, Map<String, String> inherited) throws IOException {
        this.root = root;
        this.book = book;
        work = Files.createDirectories(root.resolve("work" + "/_".repeat(depth)));
        out = Files.createDirectory(root.resolve("out"));
        code = Files.createDirectory(root.resolve("code"));
        Map<String, String> all = new HashMap<>(inherited);
        all.put("GALLEY_OUT", out.toString());
        all.put("PWD", work.toString());
        if (Stream.of("LC_ALL", "LC_CTYPE", "LANG").noneMatch(all::containsKey)) {
            all.put("LANG", "C.UTF-8");
        }
        environment = Map.copyOf(all);
    }

    /** Where the blocks' own source files go. */
    public Path sourceFolder() {
        return code;
    }

    Path workingFolder() {
        return work;
    }

    public boolean exists() {
        return Files.isDirectory(work);
    }

    /** Empty if it is not set. */
    public String environmentVariable(String name) {
        return environment.getOrDefault(name, "");
    }

    /** Starts a command of the settings, in the working folder. A program's relative path starts from the book. */
    public ChildProcess startProcess(String language, List<String> words, Path file, ChildProcess.StreamMode streams)
            throws IOException {
        List<String> command = new ArrayList<>();
        for (String word : words) {
            command.add(word.replace("{file}", file.toString())
                    .replace("{build}", code.toString())
                    .replace("{book}", book.toString()));
        }
        if (command.get(0).contains("/") && !new File(command.get(0)).isAbsolute()) {
            command.set(0, book + File.separator + command.get(0));
        }
        try {
            return ChildProcess.start(command, work, environment, streams);
        } catch (NoSuchFileException e) {
            throw new CannotRunException(new StepFailure(
                    0,
                    "cannot run " + language + " blocks: " + words.get(0) + " was not found",
                    "install it, or set its path under [galley.run." + language + "]; --no-run shows saved outputs"));
        }
    }

    /** A copy, so that a block cannot change the book through it. */
    void copyInput(ScriptStep.InputFile input) throws IOException {
        Files.copy(input.file(), place(input.name()), StandardCopyOption.REPLACE_EXISTING);
    }

    void writeFile(String name, String text) throws IOException {
        Files.writeString(place(name), text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    private Path place(String name) throws IOException {
        try {
            Path file = work.resolve(name).normalize();
            if (!file.startsWith(root)) {
                throw new IOException(name + " is not below the working folder");
            }
            Files.createDirectories(FileNames.parent(file));
            return file;
        } catch (InvalidPathException e) {
            throw new IOException(name + " is not a valid file name", e);
        }
    }

    /** Takes the images and HTML out of {@code GALLEY_OUT}, in order of name. */
    List<Artifact> takeArtifacts() throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        long size = 0;
        try (Stream<Path> files = Files.walk(Files.createDirectories(out))) {
            for (Path file : files.sorted().toList()) {
                if (Artifact.isSupported(FileNames.name(file)) && Files.isRegularFile(file)) {
                    size += Files.size(file);
                    if (size <= ARTIFACT_BYTES) {
                        artifacts.add(new Artifact(FileNames.name(file), Files.readAllBytes(file)));
                    }
                    Files.delete(file);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (size > ARTIFACT_BYTES) {
            throw new IOException("its files in GALLEY_OUT are over the limit of 10 MiB");
        }
        return List.copyOf(artifacts);
    }

    /** Without the paths of this run and this book, which differ from one machine to the next. */
    String withoutLocalPaths(String text) {
        String result = text.replace(code + File.separator, "")
                .replace(work + File.separator, "")
                .replace(work.toString(), ".")
                .replace(out.toString(), "$GALLEY_OUT")
                .replace(root.toString(), "..");
        // A short path such as /book could as well be part of a URL.
        return book.getNameCount() > 1 ? result.replace(book + File.separator, "") : result;
    }

    @Override
    public void close() {
        TempFolders.delete(root);
    }
}
