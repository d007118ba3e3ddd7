package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.model.Toolchain;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language that runs whole source files. Neighbouring blocks go into one program, so a plain page is compiled once.
 * After anything else has come between them, the next program starts with the earlier blocks again, unseen.
 */
final class ProgramSession implements LanguageSession {
    private final Toolchain toolchain;
    private final PageScript script;
    private final RunDirectory runDirectory;
    private final Path file;
    private final String mark = ProcessChannel.newMarker();

    private @Nullable RunningProgram running;

    /** The output of the last step ends with the process. */
    private record RunningProgram(ProgramSource program, ProcessChannel channel, ScriptStep last) {}

    /** How compiling ended, and what the compiler said. */
    private record Compilation(ProgramSource program, StepExit ending, String said) {
        boolean succeeded() {
            return ending.equals(new StepExit.Exited(0));
        }

        int lineIn(ScriptStep step) {
            return program.errorLineIn(step, said);
        }

        /** The steps before the first that the compiler named. */
        List<ScriptStep> before(List<ScriptStep> steps) {
            return steps.stream().takeWhile(step -> lineIn(step) == 0).toList();
        }
    }

    ProgramSession(Toolchain toolchain, PageScript script, RunDirectory runDirectory) {
        this.toolchain = toolchain;
        this.script = script;
        this.runDirectory = runDirectory;
        // In the working folder, where the language looks for the modules that were saved or given as inputs.
        this.file = runDirectory.workingFolder().resolve("galley_page." + toolchain.extension());
    }

    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        List<ScriptStep> steps = withFollowers(step);
        boolean first = running == null;
        StepExit ending = run(step, steps, output);
        // An interpreter that reads the whole file first may have stumbled over a later block.
        boolean unexplained = ending instanceof StepExit.Failed failed
                ? failed.line() == 0
                : ending.equals(LanguageSession.replayFailed());
        if (first
                && unexplained
                && steps.size() > 1
                && toolchain.settings().compile().isEmpty()) {
            output.replace("");
            return run(step, List.of(step), output);
        }
        return ending;
    }

    private StepExit run(ScriptStep step, List<ScriptStep> steps, OutputBuffer output)
            throws IOException, InterruptedException {
        Optional<StepExit> refused = running == null ? start(step, steps, output) : Optional.empty();
        if (refused.isPresent() || running == null) {
            close();
            return refused.orElseThrow();
        }
        ProgramSource program = running.program();
        boolean last = running.last().equals(step);
        StepExit ending = running.channel().readStep(output, step.options().timeout());
        if (!(ending instanceof StepExit.Completed)) {
            close();
        }
        String said = output.text();
        output.replace(program.withBlockLocations(said));
        if (ending instanceof StepExit.Exited exited && exited.status() != 0) {
            String message = program.errorMessage(said, StepFailure.EXITED + exited.status());
            return new StepExit.Failed(program.errorLineIn(step, said), message);
        }
        return last && ending instanceof StepExit.Exited ? new StepExit.Completed() : ending;
    }

    /**
     * The step and those that can run in one go with it. A program does not pause between blocks, so once
     * {@code GALLEY_OUT} is in use each ends a program, and its files are known to be its own.
     */
    private List<ScriptStep> withFollowers(ScriptStep step) {
        List<ScriptStep> steps = new ArrayList<>(List.of(step));
        if (step.isShared()
                && !drawsFiles(step)
                && script.sharedStepsBefore(step).stream().noneMatch(ProgramSession::drawsFiles)) {
            script.stepsAfter(step).stream()
                    .takeWhile(next -> next.usesToolchain(toolchain)
                            && next.isShared()
                            && next.setupFailure() == null
                            && next.options().save().isEmpty()
                            && !drawsFiles(next))
                    .forEach(steps::add);
        }
        return steps;
    }

    private static boolean drawsFiles(ScriptStep step) {
        return step.code().contains("GALLEY_OUT");
    }

    private Optional<StepExit> start(ScriptStep step, List<ScriptStep> steps, OutputBuffer output)
            throws IOException, InterruptedException {
        Compilation build = build(step, steps, false);
        if (!build.succeeded() && steps.size() > 1) {
            List<ScriptStep> before = build.before(steps);
            return start(step, before.isEmpty() || before.equals(steps) ? List.of(step) : before, output);
        }
        if (!build.succeeded()
                && step.options().isolated()
                && !toolchain.settings().scope().isEmpty()) {
            // Some statements, such as imports, may not be in a scope. The attempt that got further has the real error.
            Compilation scoped = build(step, steps, true);
            build = scoped.succeeded() || scoped.lineIn(step) > build.lineIn(step) ? scoped : build;
        }
        if (!build.succeeded()) {
            output.append(build.program().withBlockLocations(build.said()));
            boolean stopped = build.ending() instanceof StepExit.Stopped;
            return Optional.of(stopped ? build.ending() : failure(build.program(), step, build.said()));
        }
        ProcessChannel channel = new ProcessChannel(launch(toolchain.settings().command()), mark);
        running = new RunningProgram(build.program(), channel, steps.get(steps.size() - 1));
        return skip(script.sharedStepsBefore(step), running, step, output);
    }

    private Compilation build(ScriptStep step, List<ScriptStep> steps, boolean scoped)
            throws IOException, InterruptedException {
        List<ScriptStep> all = Stream.concat(script.sharedStepsBefore(step).stream(), steps.stream())
                .toList();
        ProgramSource program = new ProgramSource(toolchain, all, scoped, FileNames.name(file), mark);
        Files.writeString(file, program.text());
        OutputBuffer said = OutputBuffer.withoutListener();
        StepExit ending = compile(step, said);
        return new Compilation(program, ending, said.text());
    }

    private StepExit compile(ScriptStep step, OutputBuffer said) throws IOException, InterruptedException {
        if (toolchain.settings().compile().isEmpty()) {
            return new StepExit.Exited(0);
        }
        try (ProcessChannel compiler =
                new ProcessChannel(launch(toolchain.settings().compile()), ProcessChannel.newMarker())) {
            return compiler.readStep(said, LanguageSession.setupTimeout(step));
        }
    }

    /** An interpreter that reads the whole file first reports a syntax error before the earlier blocks have run. */
    private Optional<StepExit> skip(
            List<ScriptStep> earlier, RunningProgram started, ScriptStep step, OutputBuffer output)
            throws InterruptedException {
        for (ScriptStep again : earlier) {
            OutputBuffer said = OutputBuffer.withoutListener();
            if (!(started.channel().readStep(said, again.options().timeout()) instanceof StepExit.Completed)) {
                output.append(started.program().withBlockLocations(said.text()));
                boolean own = started.program().errorLineIn(step, said.text()) > 0;
                return Optional.of(
                        own ? failure(started.program(), step, said.text()) : LanguageSession.replayFailed());
            }
        }
        return Optional.empty();
    }

    private static StepExit failure(ProgramSource program, ScriptStep step, String said) {
        return new StepExit.Failed(program.errorLineIn(step, said), program.errorMessage(said, "it does not compile"));
    }

    private ChildProcess launch(List<String> command) throws IOException {
        return runDirectory.startProcess(toolchain.name(), command, file, ChildProcess.StreamMode.MERGED);
    }

    @Override
    public void close() {
        if (running != null) {
            running.channel().close();
            running = null;
        }
    }
}
