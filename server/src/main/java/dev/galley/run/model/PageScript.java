package dev.galley.run.model;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that a run of a page depends on. Two equal scripts give the same results. The classpath is not part of any
 * step's key, because a machine that only shows saved outputs does not have the classpath's files.
 */
public record PageScript(List<ScriptStep> steps, Classpath classpath) {
    /** The script of a page, still without a classpath. */
    public static PageScript of(
            Path page,
            List<CodeCell> cells,
            List<LanguageSettings> languages,
            String settingsFile,
            TrackedReader reader) {
        List<ScriptStep> steps = new ArrayList<>();
        for (CodeCell cell : cells) {
            String previousKey =
                    steps.isEmpty() ? "" : steps.get(steps.size() - 1).key();
            ScriptStep step = toStep(
                    steps.size() + 1, previousKey, cell, FileNames.parent(page), languages, settingsFile, reader);
            steps.add(step);
        }
        return new PageScript(List.copyOf(steps), Classpath.NONE);
    }

    public PageScript withClasspath(Classpath newClasspath) {
        return new PageScript(steps, newClasspath);
    }

    private static ScriptStep toStep(
            int number,
            String previousKey,
            CodeCell cell,
            Path folder,
            List<LanguageSettings> languages,
            String settingsFile,
            TrackedReader reader) {
        Toolchain toolchain =
                cell.options().runs() ? Toolchain.find(cell, languages).orElse(null) : null;
        CodeCell.Options options = toolchain != null && toolchain.strategy() == Toolchain.ExecutionStrategy.RUST
                ? RustToolchain.options(cell)
                : cell.options();
        boolean isUnknownLanguage =
                options.runs() && toolchain == null && options.save().isEmpty();
        StepFailure setupFailure =
                isUnknownLanguage ? Toolchain.unknownLanguage(cell.language(), languages, settingsFile) : null;
        if (toolchain != null && !options.scopes().isEmpty() && !toolchain.hasScopes()) {
            setupFailure = new StepFailure(0, toolchain.name() + " blocks cannot have scope=", "use isolated");
        }
        List<ScriptStep.InputFile> inputs = new ArrayList<>();
        Map<String, String> digests = new TreeMap<>();
        for (String glob : options.inputs()) {
            // The block opens an input by the path that the author wrote, even if that path leaves the page's folder
            // and comes back. The leading ../ segments are therefore kept.
            String parentPrefix = glob.replace('\\', '/').replaceFirst("(?s)^(?:\\./)?((?:\\.\\./)*+).*", "$1");
            try {
                List<Path> matches = InputFiles.of(glob, folder, reader);
                Path start = reader.resolve(folder, "./" + parentPrefix);
                for (Path match : matches) {
                    for (Path file : InputFiles.filesUnder(match, reader)) {
                        String name = parentPrefix + FileNames.relative(start, file);
                        inputs.add(new ScriptStep.InputFile(
                                name, reader.status(file).real()));
                        digests.put(name, reader.query(file, ContentDigest.OF_FILE));
                    }
                }
            } catch (UnreadableFileException e) {
                Problem problem = e.at(cell.fence(), "cannot use inputs=" + glob);
                setupFailure = new StepFailure(0, problem.message(), problem.hint());
                digests.put(glob, "missing");
            }
        }
        String key = ContentDigest.ofAll(
                previousKey,
                toolchain == null ? List.of(isUnknownLanguage) : List.of(toolchain.name(), toolchain.settingsKey()),
                options.scopes().isEmpty() ? cell.code() : List.of(cell.code(), options.scopes()),
                List.of(
                        options.fails(),
                        options.isolated(),
                        options.save(),
                        options.timeout().toMillis()),
                digests);
        // These options join the key only where they are used, so that all other keys stay as books have saved them.
        if (!options.expectedFailure().isEmpty() || options.showsTable()) {
            key = ContentDigest.ofAll(key, options.expectedFailure(), options.showsTable());
        }
        return new ScriptStep(number, key, cell.code(), options, toolchain, List.copyOf(inputs), setupFailure);
    }

    public boolean runsNothing() {
        return steps.stream().allMatch(ScriptStep::runsNothing);
    }

    public Optional<Toolchain> javaToolchain() {
        return steps.stream()
                .flatMap(step -> Stream.ofNullable(step.toolchain()))
                .filter(toolchain -> toolchain.strategy() == Toolchain.ExecutionStrategy.JAVA)
                .findFirst();
    }

    /** The settings of the page's Java blocks, if it has any. */
    public Optional<JavaSettings> javaSettings() {
        return javaToolchain().map(java -> java.settings().java());
    }

    /** Whether the step's result may depend on the classpath. */
    public static boolean usesClasspath(ScriptStep step) {
        return step.toolchain() != null && step.toolchain().strategy() == Toolchain.ExecutionStrategy.JAVA;
    }

    /** How many folders above the working folder the inputs reach. */
    public int inputDepth() {
        return steps.stream()
                .flatMap(step -> step.inputs().stream())
                .mapToInt(input -> (int)
                        Stream.of(input.name().split("/")).filter(".."::equals).count())
                .max()
                .orElse(0);
    }

    /** The earlier steps whose definitions the given step can use. */
    public List<ScriptStep> sharedStepsBefore(ScriptStep step) {
        return steps.subList(0, step.number() - 1).stream()
                .filter(earlier ->
                        earlier.isShared() && step.toolchain() != null && earlier.usesToolchain(step.toolchain()))
                .toList();
    }

    public List<ScriptStep> stepsAfter(ScriptStep step) {
        return steps.subList(step.number(), steps.size());
    }
}
