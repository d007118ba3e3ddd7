package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.process.ExternalCommand;
import dev.galley.process.ExternalCommand.ProcessResult;
import dev.galley.process.ExternalCommand.Termination;
import dev.galley.run.program.InputStamp;
import dev.galley.run.session.RunDirectory;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The compiled program of one chapter and its nimcache, which last while Galley runs. */
final class ProgramBuild {
    static final int MAX_OUTPUT_BYTES = 16 << 20;

    private static final boolean IS_WINDOWS = File.separatorChar == '\\';

    /** Nim applies the command line after the configuration files, so a book cannot undo these options. */
    private static final List<String> OPTIONS = List.of(
            "--run:off",
            "--colors:off",
            "--stdout:off",
            "--warnings:off",
            "--styleCheck:off",
            "--errorMax:1",
            "--hints:on",
            "--hint:all:off",
            "--hint:Processing:on",
            "--processing:filenames",
            "--filenames:abs",
            "--unitsep:on",
            "--excessiveStackTrace:on",
            // This makes Nim list the files that it has read in its build instructions.
            "--define:nimBetterRun");

    private final Path page;
    private final ReadableRoots roots;
    private final NimModules modules;
    private final NimcacheSeeds seeds;
    private final RunDirectory directory;
    private final Nimcache nimcache;

    private boolean usesHooks = !IS_WINDOWS;
    private boolean hasObjectFiles;

    /** Nim does not notice a changed C header, so a page that uses one of the book's is always built in full. */
    private boolean usesOwnHeader;

    private @Nullable Compilation reusable;
    private Map<Path, InputStamp> stamps = Map.of();

    ProgramBuild(Path page, ReadableRoots roots, NimModules modules, NimcacheSeeds seeds, RunDirectory directory) {
        this.page = page;
        this.roots = roots;
        this.modules = modules;
        this.seeds = seeds;
        this.directory = directory;
        nimcache = new Nimcache(directory.workingFolder().resolve("nimcache"));
    }

    boolean exists() {
        return directory.exists();
    }

    NimModules modules() {
        return modules;
    }

    Path program() {
        return directory.workingFolder().resolve(IS_WINDOWS ? "program.exe" : "program");
    }

    /** The folder in which the program runs {@code nim js}. */
    Path scriptCache() {
        return directory.workingFolder().resolve("js");
    }

    /** Compiles the chapter, unless every file that the last compilation read or looked for is as it was. */
    Compilation compile(Duration timeLimit) throws IOException, InterruptedException {
        if (reusable != null && Files.exists(program()) && stamps.equals(stampsOf(stamps.keySet()))) {
            return reusable;
        }
        reusable = null;
        hasObjectFiles = hasObjectFiles || seeds.fill(page, nimcache);
        Instant start = Instant.now();
        ProcessResult result;
        try {
            result = runCompiler(timeLimit);
        } catch (NoSuchFileException e) {
            ProgramPaths paths = new ProgramPaths(roots, page, modules.folder(), Optional.empty());
            Problem error = paths.wholePage()
                    .error("cannot run the page: nim was not found")
                    .withHint("install Nim 1.6 or later, and put nim on PATH; --no-run shows saved outputs");
            return new Compilation(paths, new BookSources(paths, List.of()), Set.of(page), List.of(error));
        }
        Compilation compilation = examine(result, timeLimit);
        usesOwnHeader = compilation.inputs().stream()
                .anyMatch(file -> FileNames.extension(FileNames.name(file)).matches("h|hpp|hh"));
        if (compilation.errors().isEmpty()) {
            hasObjectFiles = true;
            if (!usesOwnHeader) {
                seeds.offer(page, nimcache);
            }
        }
        stamps = stampsOf(compilation.inputs());
        // The compiler may have read the earlier text of a file that was saved meanwhile.
        if (compilation.errors().isEmpty() && stamps.values().stream().allMatch(stamp -> stamp.isBefore(start))) {
            reusable = compilation;
        }
        return compilation;
    }

    private static Map<Path, InputStamp> stampsOf(Set<Path> files) {
        return files.stream().collect(Collectors.toMap(file -> file, InputStamp::of));
    }

    private ProcessResult runCompiler(Duration timeLimit) throws IOException, InterruptedException {
        // Without its earlier instructions, Nim does not skip the compilation by rules of its own.
        Files.deleteIfExists(nimcache.buildInstructions());
        Files.deleteIfExists(program());
        List<String> arguments = new ArrayList<>(List.of("c", "--nimcache:" + nimcache.folder(), "--out:" + program()));
        if (usesOwnHeader) {
            arguments.add("--forceBuild:on");
        }
        if (usesHooks) {
            arguments.add("--compile:" + modules.hooks());
        }
        Instant start = Instant.now();
        ProcessResult result = null;
        try {
            result = nim(arguments, timeLimit);
        } finally {
            if (result == null || result.termination() != Termination.EXITED) {
                nimcache.deleteChangedSince(start);
            }
        }
        if (usesHooks && !result.succeeded() && NimErrors.blames(result.stderr(), modules.hooks())) {
            usesHooks = false;
            return runCompiler(timeLimit);
        }
        return result;
    }

    private ProcessResult nim(List<String> arguments, Duration timeLimit) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("nim"));
        command.addAll(arguments);
        command.addAll(OPTIONS);
        // Nim searches the last path first, but reads the command line both before and after the configuration files
        // and ignores a path that it has. The exclusion lets the second reading put Galley's modules first.
        command.addAll(List.of("--excludePath:" + modules.folder(), "--path:" + modules.folder(), page.toString()));
        Map<String, String> environment = directory.environmentWithOwnTempFolder();
        environment.put("PWD", roots.root().toString());
        return new ExternalCommand(command, roots.root(), environment).run("", timeLimit, MAX_OUTPUT_BYTES);
    }

    private Compilation examine(ProcessResult result, Duration timeLimit) throws IOException, InterruptedException {
        CompilerOutput output = CompilerOutput.parse(result.stderr(), roots.root());
        Set<Path> inputs = new LinkedHashSet<>(output.modules().keySet());
        inputs.addAll(CompileInputs.listedIn(nimcache.buildInstructions()));
        Optional<Path> standardLibrary = inputs.stream()
                .filter(file -> file.endsWith("system.nim"))
                .findFirst()
                .map(FileNames::parent);
        ProgramPaths paths = new ProgramPaths(roots, page, modules.folder(), standardLibrary);
        inputs.add(page);
        inputs.addAll(CompileInputs.configurationFiles(Files.exists(page) ? page.toRealPath() : page));
        output.trace()
                .forEach(position ->
                        ProgramPaths.resolve(roots.root(), position.file()).ifPresent(inputs::add));
        BookSources sources = new BookSources(paths, inputs);
        inputs.addAll(sources.namedFiles(result.succeeded()));
        inputs.addAll(CompileInputs.placesThatHideModules(output, paths));
        if (output.missingFile().isPresent()) {
            String dump = nim(List.of("dump", "--dump.format:json"), timeLimit).stdout();
            inputs.addAll(CompileInputs.placesOfMissingFile(output, dump, roots.root()));
        }
        NimErrors errors = new NimErrors(output, paths, sources, modules);
        Optional<Problem> error = errors.foreignNimibModule().or(() -> failure(result, errors, timeLimit));
        return new Compilation(paths, sources, inputs, error.stream().toList());
    }

    private Optional<Problem> failure(ProcessResult result, NimErrors errors, Duration timeLimit) {
        Location wholePage = errors.paths().wholePage();
        if (result.termination() != Termination.EXITED) {
            return Optional.of(RunErrors.stopped("the compiler", result.termination(), timeLimit, wholePage));
        }
        if (!result.succeeded()) {
            return Optional.of(errors.describe());
        }
        return Files.isExecutable(program()) && Files.exists(nimcache.buildInstructions())
                ? Optional.empty()
                : Optional.of(wholePage
                        .error("Nim made no program of the page")
                        .withHint(
                                "remove options such as --backend:js and --compileOnly from the page's configuration"));
    }
}
