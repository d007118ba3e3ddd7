package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a language that only takes whole source files. Consecutive blocks are joined into one program, so a plain page
 * is compiled once. When another kind of step interrupts the sequence, the next program first replays the earlier
 * blocks with their output hidden, to restore their state.
 */
final class ProgramSession implements LanguageSession {
    private static final int RUST_PANIC_STATUS = 101;
    private static final Pattern NIM_EXCEPTION_TYPE = Pattern.compile(" \\[([^\\s\\[\\]:]++)(?::\\w++)?]\\s*+\\z");

    private final Toolchain toolchain;
    private final PageScript script;
    private final RunDirectory runDirectory;
    private final Path sourceFile;
    private final String marker = ProcessChannel.newMarker();

    private @Nullable RunningProgram running;

    /** A program that has been started. No marker follows its last step, whose output ends when the process exits. */
    private record RunningProgram(ProgramSource program, ProcessChannel channel, ScriptStep lastStep) {}

    /** How the compiler ended, and what it printed. */
    private record Compilation(ProgramSource program, StepExit exit, String messages) {
        boolean succeeded() {
            return exit.equals(new StepExit.Exited(0));
        }

        int errorLineIn(ScriptStep step) {
            return program.errorLineIn(step, messages);
        }

        /** The steps before the first one that the compiler's messages refer to. */
        List<ScriptStep> stepsBeforeError(List<ScriptStep> steps) {
            return steps.stream().takeWhile(step -> errorLineIn(step) == 0).toList();
        }
    }

    ProgramSession(Toolchain toolchain, PageScript script, RunDirectory runDirectory) {
        this.toolchain = toolchain;
        this.script = script;
        this.runDirectory = runDirectory;
        // The file is in the working folder, because the language looks beside it for modules that were saved or given
        // as inputs.
        this.sourceFile = runDirectory.workingFolder().resolve("galley_page." + toolchain.extension());
    }

    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        List<ScriptStep> steps = batchStartingAt(step);
        boolean startsProgram = running == null;
        StepExit exit = run(step, steps, output);
        // An interpreter that parses the whole file first may have failed on a later block, so the step is tried again
        // without the blocks that follow it.
        boolean unexplained = exit instanceof StepExit.Failed failed
                ? failed.line() == 0
                : exit.equals(LanguageSession.replayFailed());
        if (startsProgram
                && unexplained
                && steps.size() > 1
                && toolchain.settings().compile().isEmpty()) {
            output.replace("");
            return run(step, List.of(step), output);
        }
        return exit;
    }

    private StepExit run(ScriptStep step, List<ScriptStep> steps, OutputBuffer output)
            throws IOException, InterruptedException {
        Optional<StepExit> startFailure = running == null ? start(step, steps, output) : Optional.empty();
        if (startFailure.isPresent() || running == null) {
            close();
            return startFailure.orElseThrow();
        }
        ProgramSource program = running.program();
        boolean isLastStep = running.lastStep().equals(step);
        StepExit exit = running.channel().readStep(output, step.options().timeout());
        if (!(exit instanceof StepExit.Completed)) {
            close();
        }
        String printed = output.text();
        output.replace(program.withBlockLocations(printed));
        if (exit instanceof StepExit.Exited exited && exited.status() != 0) {
            int line = program.errorLineIn(step, printed);
            return program.errorMessage(printed)
                    .map(message -> new StepExit.Failed(line, message))
                    .orElseGet(() -> StepExit.Failed.withStatus(line, Integer.toString(exited.status())))
                    .withTypes(failureTypes(printed, exited.status()));
        }
        return isLastStep && exit instanceof StepExit.Exited ? new StepExit.Completed() : exit;
    }

    /** A Rust program tells of a panic by its exit status. Nim names an exception only at the end of its message. */
    private List<String> failureTypes(String printed, int status) {
        if (toolchain.strategy() == Toolchain.ExecutionStrategy.RUST) {
            return status == RUST_PANIC_STATUS ? List.of(ExpectedFailure.PANIC) : List.of();
        }
        int start = printed.lastIndexOf("Error: unhandled exception: ");
        Matcher type = NIM_EXCEPTION_TYPE.matcher(printed);
        return toolchain.name().equals("nim") && start >= 0 && type.find(start) ? List.of(type.group(1)) : List.of();
    }

    /**
     * The step and the following steps that can share a program with it.
     *
     * <p>A program does not pause between blocks, so a file that appears in {@code GALLEY_OUT} can be attributed to a
     * block only if that block is the last of its program. From the first block that mentions the variable, each block
     * therefore ends a program.
     */
    private List<ScriptStep> batchStartingAt(ScriptStep step) {
        List<ScriptStep> steps = new ArrayList<>(List.of(step));
        if (step.isShared()
                && !mentionsArtifactFolder(step)
                && script.sharedStepsBefore(step).stream().noneMatch(ProgramSession::mentionsArtifactFolder)) {
            script.stepsAfter(step).stream()
                    .takeWhile(next -> next.usesToolchain(toolchain)
                            && next.isShared()
                            && next.setupFailure() == null
                            && next.options().save().isEmpty()
                            && !mentionsArtifactFolder(next))
                    .forEach(steps::add);
        }
        return steps;
    }

    /**
     * Whether the block's text names {@code GALLEY_OUT}, which is the rule that the manual gives. The rule misses code
     * that builds the name or leaves it to a library. The files of such code may be shown under an earlier block of the
     * same program, unless the author names the variable in a comment. Detecting the files instead would come too late:
     * the program would have run on, and repeating it would repeat the side effects of later blocks.
     */
    private static boolean mentionsArtifactFolder(ScriptStep step) {
        return step.code().contains("GALLEY_OUT");
    }

    private Optional<StepExit> start(ScriptStep step, List<ScriptStep> steps, OutputBuffer output)
            throws IOException, InterruptedException {
        Compilation compilation = writeAndCompile(step, steps, false);
        if (!compilation.succeeded() && steps.size() > 1) {
            List<ScriptStep> before = compilation.stepsBeforeError(steps);
            return start(step, before.isEmpty() || before.equals(steps) ? List.of(step) : before, output);
        }
        if (!compilation.succeeded()
                && step.options().isolated()
                && !toolchain.settings().scope().isEmpty()) {
            // Some statements, such as imports, are not allowed in a nested scope, so the scope is the second attempt.
            // If both attempts fail, the one that got further has the real error.
            Compilation scoped = writeAndCompile(step, steps, true);
            compilation = scoped.succeeded() || scoped.errorLineIn(step) > compilation.errorLineIn(step)
                    ? scoped
                    : compilation;
        }
        if (!compilation.succeeded()) {
            output.append(compilation.program().withBlockLocations(compilation.messages()));
            boolean stopped = compilation.exit() instanceof StepExit.Stopped;
            return Optional.of(
                    stopped ? compilation.exit() : compileFailure(compilation.program(), step, compilation.messages()));
        }
        ProcessChannel channel = new ProcessChannel(launch(toolchain.settings().command()), marker);
        running = new RunningProgram(compilation.program(), channel, steps.get(steps.size() - 1));
        return replay(script.sharedStepsBefore(step), running, step, output);
    }

    private Compilation writeAndCompile(ScriptStep step, List<ScriptStep> steps, boolean scoped)
            throws IOException, InterruptedException {
        List<ScriptStep> all = Stream.concat(script.sharedStepsBefore(step).stream(), steps.stream())
                .toList();
        ProgramSource program = ProgramSource.of(toolchain, all, scoped, FileNames.name(sourceFile), marker);
        Files.writeString(sourceFile, program.text());
        OutputBuffer printed = OutputBuffer.withoutListener();
        StepExit exit = compile(step, printed);
        return new Compilation(program, exit, printed.text());
    }

    private StepExit compile(ScriptStep step, OutputBuffer printed) throws IOException, InterruptedException {
        if (toolchain.settings().compile().isEmpty()) {
            return new StepExit.Exited(0);
        }
        try (ProcessChannel compiler =
                new ProcessChannel(launch(toolchain.settings().compile()), ProcessChannel.newMarker())) {
            return compiler.readStep(printed, LanguageSession.setupTimeout(step));
        }
    }

    /**
     * Discards the output of the earlier steps, and returns a failure if the program ends during them. The failure can
     * still be this step's, because an interpreter that parses the whole file first reports a syntax error before it
     * runs anything.
     */
    private Optional<StepExit> replay(
            List<ScriptStep> earlier, RunningProgram started, ScriptStep step, OutputBuffer output)
            throws InterruptedException {
        for (ScriptStep replayed : earlier) {
            OutputBuffer printed = OutputBuffer.withoutListener();
            if (!(started.channel().readStep(printed, replayed.options().timeout()) instanceof StepExit.Completed)) {
                output.append(started.program().withBlockLocations(printed.text()));
                boolean blamesStep = started.program().errorLineIn(step, printed.text()) > 0;
                return Optional.of(
                        blamesStep
                                ? compileFailure(started.program(), step, printed.text())
                                : LanguageSession.replayFailed());
            }
        }
        return Optional.empty();
    }

    private static StepExit compileFailure(ProgramSource program, ScriptStep step, String printed) {
        return StepExit.Failed.toCompile(
                program.errorLineIn(step, printed),
                program.errorMessage(printed).orElse("it does not compile"),
                "");
    }

    private ChildProcess launch(List<String> command) throws IOException {
        return toolchain.strategy() == Toolchain.ExecutionStrategy.RUST
                ? runDirectory.startRustProcess(command, sourceFile)
                : runDirectory.startProcess(toolchain.name(), command, sourceFile, ChildProcess.StreamMode.MERGED);
    }

    @Override
    public void close() {
        if (running != null) {
            running.channel().close();
            running = null;
        }
    }
}
