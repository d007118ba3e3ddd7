package dev.galley.run.nim;

import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramResult;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.RunDirectory;
import dev.galley.source.ReadableRoots;
import dev.galley.support.Lazy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles and runs the {@code .nim} chapters of one book. Several threads may each run a different chapter. */
public final class NimCompiler {
    /** The limit for compiling a chapter, and again for running it. */
    private static final Duration TIME_LIMIT = Duration.ofMinutes(20);

    private final BookTempDirectory tempDirectory;
    private final ReadableRoots roots;

    /** This object's lock guards the builds, the modules and the seeds. */
    private final Map<Path, ProgramBuild> builds = new HashMap<>();

    private @Nullable NimModules modules;
    private @Nullable NimcacheSeeds seeds;

    private final Lazy<String> modulesDigest = new Lazy<>(NimModules::digest);

    public NimCompiler(BookTempDirectory tempDirectory, ReadableRoots roots) {
        this.tempDirectory = tempDirectory;
        this.roots = roots;
    }

    /**
     * Compiles a chapter, runs it and waits for its end. An interrupt kills the processes. Whatever is wrong with the
     * book or with Nim is a problem in the result.
     */
    public ProgramResult run(Path file, NimSettings settings) throws IOException, InterruptedException {
        return run(file, settings, TIME_LIMIT);
    }

    ProgramResult run(Path file, NimSettings settings, Duration runTimeLimit) throws IOException, InterruptedException {
        ProgramBuild build = buildOf(file);
        Compilation compilation = build.compile(TIME_LIMIT);
        if (!compilation.errors().isEmpty()) {
            Set<Path> inputs = compilation.paths().readable(compilation.inputs());
            return new ProgramResult(EmittedPage.EMPTY, List.of(), inputs, false, compilation.errors());
        }
        try (RunDirectory directory = tempDirectory.newRunDirectory(0)) {
            return new ProgramRun(build, compilation, settings, directory).run(runTimeLimit);
        }
    }

    /** A fingerprint of Galley's Nim modules, which changes when a version of Galley may make other blocks. */
    public String modulesDigest() {
        return modulesDigest.get();
    }

    /** The system may delete old temporary files while a preview runs for days, so lost folders are made again. */
    private synchronized ProgramBuild buildOf(Path file) throws IOException {
        if (modules == null || seeds == null || !modules.isComplete()) {
            RunDirectory shared = tempDirectory.newRunDirectory(0);
            modules = NimModules.unpack(shared.sourceFolder());
            seeds = new NimcacheSeeds(shared.workingFolder());
            builds.clear();
        }
        ProgramBuild build = builds.get(file);
        if (build == null || !build.exists()) {
            build = new ProgramBuild(file, roots, modules, seeds, tempDirectory.newRunDirectory(0));
            builds.put(file, build);
        }
        return build;
    }
}
