package dev.galley.run.nim;

import dev.galley.diagnostic.Problem;
import dev.galley.process.ExternalCommand;
import dev.galley.process.ExternalCommand.ProcessResult;
import dev.galley.process.ExternalCommand.Termination;
import dev.galley.run.model.Artifact;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramResult;
import dev.galley.run.session.RunDirectory;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One run of a chapter's compiled program. */
final class ProgramRun {
    private static final long MAX_FILES_BYTES = 64 << 20;
    private static final long MAX_PAGE_BYTES = 16 << 20;

    /** The limit of the file in which a block's output is captured, so that an endless loop cannot fill the disk. */
    private static final long MAX_CAPTURE_BYTES = 64 << 20;

    /** How long a program has for printing its stack trace, once the hooks have told it that its time is up. */
    private static final Duration TRACE_TIME = Duration.ofSeconds(2);

    private final ProgramBuild build;
    private final Compilation compilation;
    private final ProgramPaths paths;
    private final NimSettings settings;
    private final RunDirectory directory;
    private final BookMirror mirror;

    /** Galley's own files. The folder is not the program's temporary folder, whose files have no limit. */
    private final Path exchangeFolder;

    private final Path pageFile;
    private final Path logFile;
    private final List<Problem> problems = new ArrayList<>();

    /** An entry as Galley's modules read it. The names of the components are keys in the JSON. */
    private record ContentsEntry(String title, String path, int depth, boolean numbered) {}

    ProgramRun(ProgramBuild build, Compilation compilation, NimSettings settings, RunDirectory directory) {
        this.build = build;
        this.compilation = compilation;
        this.settings = settings;
        this.directory = directory;
        paths = compilation.paths();
        mirror = new BookMirror(directory.workingFolder(), paths.root(), settings.homeDir());
        exchangeFolder = directory.sourceFolder().resolve("galley");
        pageFile = exchangeFolder.resolve("page.json");
        logFile = exchangeFolder.resolve("files.log");
    }

    ProgramResult run(Duration timeLimit) throws IOException, InterruptedException {
        mirror.create();
        Map<String, String> environment = directory.environmentWithOwnTempFolder();
        environment.remove("GALLEY_OUT");
        environment.put("PWD", mirror.root().toString());
        environment.put("GALLEY_REQUEST", writeRequest().toString());
        environment.put("GALLEY_MIRROR", mirror.folder().toString());
        environment.put("GALLEY_FILE_LOG", logFile.toString());
        environment.put("GALLEY_TIME_LIMIT", Long.toString(timeLimit.toSeconds()));
        long start = System.nanoTime();
        ProcessResult result = new ExternalCommand(List.of(build.program().toString()), mirror.root(), environment)
                .run("", timeLimit.plus(TRACE_TIME), ProgramBuild.MAX_OUTPUT_BYTES, this::hasCapturedTooMuch);
        boolean timedOut = !result.succeeded() && System.nanoTime() - start >= timeLimit.toNanos();

        PageJson saved = new PageJson(readPage(), paths, mirror);
        problems.addAll(saved.problems());
        RunErrors errors = new RunErrors(paths, compilation.sources(), mirror.withOriginalPaths(result.stderr()));
        if (timedOut || result.termination() != Termination.EXITED) {
            Termination reason = timedOut ? Termination.TIMED_OUT : Termination.TOO_MUCH_OUTPUT;
            problems.add(RunErrors.stopped(
                    "the program", reason, timeLimit, errors.tracedLine().orElse(paths.wholePage())));
        } else if (!result.succeeded() && problems.stream().noneMatch(Problem::isError)) {
            problems.add(errors.describe(result.status()));
        } else if (!Files.exists(pageFile)) {
            problems.add(errors.notSaved());
        }
        noteUnwatchedModule();
        Set<Path> inputs = new HashSet<>(compilation.inputs());
        inputs.addAll(saved.inputs());
        FileAccessLog log = readLog();
        inputs.addAll(log.inputs());
        // A file that the program changes in the book, such as a log, would outdate the result at once.
        inputs.removeAll(log.changedOutsideMirror());
        List<Artifact> files = readWrittenFiles();
        // A program that has not saved its page cannot say whether the settings made it fail.
        boolean readsBook = saved.readsBook() || !Files.exists(pageFile);
        Set<Path> readable = paths.readable(inputs);
        return new ProgramResult(saved.page(readable), files, readable, readsBook, List.copyOf(problems));
    }

    private Path writeRequest() throws IOException {
        Files.createDirectory(exchangeFolder);
        List<ContentsEntry> contents = settings.contents().stream()
                .map(entry -> new ContentsEntry(entry.title(), entry.path(), entry.depth(), entry.numbered()))
                .toList();
        Path book = exchangeFolder.resolve("book.json");
        Files.writeString(book, Json.write(Map.of("config", settings.config(), "contents", contents)));
        Map<String, String> request = new HashMap<>();
        request.put("root", paths.root().toString());
        request.put("page", paths.page().toString());
        request.put(
                "srcDir", paths.root().resolve(settings.srcDir()).normalize().toString());
        request.put("homeDir", mirror.home().toString());
        request.put("output", pageFile.toString());
        request.put("book", book.toString());
        request.put("cache", Files.createDirectories(build.scriptCache()).toString());
        request.put("modules", build.modules().folder().toString());
        return Files.writeString(exchangeFolder.resolve("request.json"), Json.write(request));
    }

    private boolean hasCapturedTooMuch() {
        File[] files = exchangeFolder.toFile().listFiles();
        return files != null && Stream.of(files).anyMatch(file -> file.length() > MAX_CAPTURE_BYTES);
    }

    private JsonObject readPage() {
        try {
            if (Files.size(pageFile) <= MAX_PAGE_BYTES) {
                return JsonObject.read(pageFile);
            }
            problems.add(paths.wholePage()
                    .error("the page's text and output are over the limit of 16 MiB")
                    .withHint("print less, or write the data to a file and link to it"));
        } catch (NoSuchFileException notSaved) {
            // The way that the program ended explains why.
        } catch (IOException e) {
            problems.add(paths.wholePage().error("the program did not finish saving its page"));
        }
        return JsonObject.EMPTY;
    }

    private void noteUnwatchedModule() {
        compilation.inputs().stream()
                .filter(paths::isUnwatchedModule)
                .findFirst()
                .ifPresent(module -> problems.add(paths.wholePage()
                        .note("the page does not run again when the module " + FileNames.name(module)
                                + " changes, because the module is outside the book")
                        .withHint("use --rerun after a change, or add --allow-read FOLDER and use --rerun once")));
    }

    private FileAccessLog readLog() throws IOException {
        if (!Files.exists(logFile)) {
            if (Files.exists(pageFile)) {
                problems.add(paths.wholePage()
                        .note("on this system, Galley cannot see which files the program reads while it runs")
                        .withHint("use --rerun after changing such a file"));
            }
            return new FileAccessLog(Set.of(), Set.of());
        }
        FileAccessLog log = FileAccessLog.read(logFile, mirror);
        paths.readable(log.changedOutsideMirror()).stream()
                .findFirst()
                .ifPresent(file -> problems.add(paths.wholePage()
                        .note("the program changes " + paths.location(file, 0) + " in the book itself")
                        .withHint(
                                "a file that is written by a relative path below homeDir is published with the page")));
        return log;
    }

    private List<Artifact> readWrittenFiles() throws IOException {
        List<Artifact> files = new ArrayList<>();
        long size = 0;
        for (Path file : mirror.writtenFiles()) {
            String name = FileNames.relative(mirror.home(), file);
            size += Files.size(file);
            if (size > MAX_FILES_BYTES) {
                problems.add(paths.wholePage()
                        .error("with " + name + ", the files that the program wrote are over the limit of 64 MiB")
                        .withHint("write files that are not to be published to getTempDir(), or delete them"));
                break;
            }
            files.add(new Artifact(name, Files.readAllBytes(file)));
        }
        return List.copyOf(files);
    }
}
