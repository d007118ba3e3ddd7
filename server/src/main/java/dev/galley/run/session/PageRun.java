package dev.galley.run.session;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.model.StepResult;
import dev.galley.run.model.Toolchain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a page's steps, in order, in one scratch folder. */
public final class PageRun implements AutoCloseable {
    private static final int MESSAGE_LENGTH = 300;

    private final PageScript script;
    private final RunDirectory runDirectory;
    private final Map<Toolchain, LanguageSession> sessions = new HashMap<>();

    /** The languages whose state lacks what a shared block was to define. */
    private final Set<Toolchain> broken = new HashSet<>();

    private final Set<Artifact> drawn = new HashSet<>();
    private boolean complete = true;

    public PageRun(PageScript script, RunDirectory runDirectory) {
        this.script = script;
        this.runDirectory = runDirectory;
    }

    /** Java's session is started with the scratch folder, and handed over here. */
    public void addSession(Toolchain toolchain, LanguageSession session) {
        sessions.put(toolchain, session);
    }

    public void copyInputs() throws IOException {
        for (ScriptStep step : script.steps()) {
            for (ScriptStep.InputFile input : step.inputs()) {
                runDirectory.copyInput(input);
            }
        }
    }

    /** False if a block could not even be tried, which says more of this machine than of the page. */
    public boolean attemptedEveryStep() {
        return complete;
    }

    public String withoutLocalPaths(String text) {
        return runDirectory.withoutLocalPaths(text);
    }

    public StepResult run(ScriptStep step, OutputBuffer output) throws InterruptedException {
        Toolchain toolchain = step.toolchain();
        if (broken.contains(toolchain)) {
            return StepResult.of(step, StepResult.Status.SKIPPED, "", List.of());
        }
        StepResult result = attempt(step, output);
        if (toolchain != null && step.isShared() && !result.isAsExpected()) {
            broken.add(toolchain);
        }
        return result;
    }

    private StepResult attempt(ScriptStep step, OutputBuffer output) throws InterruptedException {
        if (step.setupFailure() != null) {
            return untried(step, step.setupFailure());
        }
        Toolchain toolchain = step.toolchain();
        try {
            if (!step.options().save().isEmpty()) {
                runDirectory.writeFile(step.options().save(), step.code());
            }
            if (toolchain == null) {
                return StepResult.of(step, StepResult.Status.OK, "", List.of());
            }
            StepExit ending =
                    sessions.computeIfAbsent(toolchain, this::newSession).run(step, output);
            return judge(step, toolchain, ending, withoutLocalPaths(output.text()), artifacts(toolchain));
        } catch (CannotRunException e) {
            if (toolchain != null) {
                broken.add(toolchain);
            }
            return untried(step, e.failure());
        } catch (IOException e) {
            StepFailure failure =
                    new StepFailure(0, "the block failed: " + withoutLocalPaths(UnreadableFileException.reason(e)), "");
            return StepResult.error(step, withoutLocalPaths(output.text()), List.of(), failure);
        }
    }

    private LanguageSession newSession(Toolchain toolchain) {
        return toolchain.strategy() == Toolchain.ExecutionStrategy.PROGRAM
                ? new ProgramSession(toolchain, script, runDirectory)
                : new InterpreterSession(toolchain, script, runDirectory);
    }

    private StepResult untried(ScriptStep step, StepFailure failure) {
        complete = false;
        return StepResult.error(step, "", List.of(), failure);
    }

    /** A program that runs its earlier blocks again also draws their files again. */
    private List<Artifact> artifacts(Toolchain toolchain) throws IOException {
        List<Artifact> artifacts = new ArrayList<>(runDirectory.takeArtifacts());
        if (toolchain.strategy() == Toolchain.ExecutionStrategy.PROGRAM && toolchain.sharesState()) {
            artifacts.removeIf(artifact -> !drawn.add(artifact));
        }
        return List.copyOf(artifacts);
    }

    private StepResult judge(
            ScriptStep step, Toolchain toolchain, StepExit ending, String output, List<Artifact> artifacts) {
        if (ending instanceof StepExit.Stopped stopped) {
            return StepResult.error(step, output, artifacts, stopped.failure());
        }
        if (ending instanceof StepExit.Exited exited && exited.status() != 0) {
            StepExit failed = new StepExit.Failed(0, StepFailure.EXITED + exited.status());
            return judge(step, toolchain, failed, output, artifacts);
        }
        if (ending instanceof StepExit.Failed failed) {
            String message = shorten(withoutLocalPaths(failed.message()));
            if (step.options().fails()) {
                return StepResult.of(
                        step, StepResult.Status.FAILS_AS_MARKED, output.isBlank() ? message + "\n" : output, artifacts);
            }
            StepFailure failure =
                    new StepFailure(failed.line(), "the " + toolchain.name() + " block failed: " + message, "");
            return StepResult.error(step, output, artifacts, failure);
        }
        if (step.options().fails()) {
            String message = "the block is marked fails, but it succeeded";
            return StepResult.error(
                    step, output, artifacts, new StepFailure(0, message, "make it fail, or remove fails"));
        }
        if (ending instanceof StepExit.Exited
                && step.isShared()
                && script.stepsAfter(step).stream().anyMatch(later -> later.usesToolchain(toolchain))) {
            String message = "the block exited, and took with it the state that later blocks need";
            return StepResult.error(
                    step, output, artifacts, new StepFailure(0, message, "mark it isolated, or do not exit"));
        }
        return StepResult.of(step, StepResult.Status.OK, output, artifacts);
    }

    private static String shorten(String message) {
        String plain = AnsiText.plain(message).strip();
        return plain.codePointCount(0, plain.length()) <= MESSAGE_LENGTH
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, MESSAGE_LENGTH)) + "…";
    }

    @Override
    public void close() {
        sessions.values().forEach(LanguageSession::close);
        runDirectory.close();
    }
}
