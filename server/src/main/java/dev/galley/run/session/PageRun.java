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
import java.util.Optional;
import java.util.Set;

/** One run of a page's steps, in order, in one {@link RunDirectory}. Only the thread of its job uses it. */
public final class PageRun implements AutoCloseable {
    private final PageScript script;
    private final RunDirectory runDirectory;
    private final Map<Toolchain, LanguageSession> sessions = new HashMap<>();

    /** The languages whose remaining steps are skipped, because a shared step failed or the language cannot run. */
    private final Set<Toolchain> brokenToolchains = new HashSet<>();

    private final Set<Artifact> seenArtifacts = new HashSet<>();
    private boolean attemptedEveryStep = true;

    public PageRun(PageScript script, RunDirectory runDirectory) {
        this.script = script;
        this.runDirectory = runDirectory;
    }

    /** Adds a session that was started elsewhere. Java needs this, because its JVM starts with the run directory. */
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

    /**
     * False if a step could not even be started, for example because its interpreter is not installed. Such results
     * describe this machine and not the page, so they are not saved.
     */
    public boolean attemptedEveryStep() {
        return attemptedEveryStep;
    }

    public String withoutLocalPaths(String text) {
        return runDirectory.withoutLocalPaths(text);
    }

    public StepResult run(ScriptStep step, OutputBuffer output) throws InterruptedException {
        Toolchain toolchain = step.toolchain();
        if (brokenToolchains.contains(toolchain)) {
            return StepResult.of(step, StepResult.Status.SKIPPED, "", List.of());
        }
        StepResult result = attempt(step, output);
        if (toolchain != null && step.isShared() && !result.isAsExpected()) {
            brokenToolchains.add(toolchain);
        }
        return result;
    }

    private StepResult attempt(ScriptStep step, OutputBuffer output) throws InterruptedException {
        if (step.setupFailure() != null) {
            return notAttempted(step, step.setupFailure());
        }
        Toolchain toolchain = step.toolchain();
        ExpectedFailure expected = new ExpectedFailure(step.options().expectedFailure());
        Optional<StepFailure> unsupported = Optional.ofNullable(toolchain).flatMap(expected::unsupportedIn);
        if (unsupported.isPresent()) {
            return StepResult.error(step, "", List.of(), unsupported.get());
        }
        try {
            if (!step.options().save().isEmpty()) {
                runDirectory.writeFile(step.options().save(), step.code());
            }
            if (toolchain == null) {
                return StepResult.of(step, StepResult.Status.OK, "", List.of());
            }
            StepExit exit =
                    sessions.computeIfAbsent(toolchain, this::newSession).run(step, output);
            return toResult(step, toolchain, exit, withoutLocalPaths(output.text()), takeArtifacts(toolchain))
                    .withUnsupportedFiles(runDirectory.takeUnsupportedFileNames());
        } catch (CannotRunException e) {
            if (toolchain != null) {
                brokenToolchains.add(toolchain);
            }
            return notAttempted(step, e.failure());
        } catch (IOException e) {
            StepFailure failure =
                    new StepFailure(0, "the block failed: " + withoutLocalPaths(UnreadableFileException.reason(e)), "");
            return StepResult.error(step, withoutLocalPaths(output.text()), List.of(), failure);
        }
    }

    private LanguageSession newSession(Toolchain toolchain) {
        return toolchain.runsWholeFiles()
                ? new ProgramSession(toolchain, script, runDirectory)
                : new InterpreterSession(toolchain, script, runDirectory);
    }

    private StepResult notAttempted(ScriptStep step, StepFailure failure) {
        attemptedEveryStep = false;
        return StepResult.error(step, "", List.of(), failure);
    }

    /** A program that replays earlier blocks also writes their files again, so repeated files are dropped. */
    private List<Artifact> takeArtifacts(Toolchain toolchain) throws IOException {
        List<Artifact> artifacts = new ArrayList<>(runDirectory.takeArtifacts());
        if (toolchain.runsWholeFiles() && toolchain.sharesState()) {
            artifacts.removeIf(artifact -> !seenArtifacts.add(artifact));
        }
        return List.copyOf(artifacts);
    }

    private StepResult toResult(
            ScriptStep step, Toolchain toolchain, StepExit exit, String output, List<Artifact> artifacts) {
        if (exit instanceof StepExit.Stopped stopped) {
            return StepResult.error(step, output, artifacts, stopped.failure());
        }
        if (exit instanceof StepExit.Exited exited && exited.status() != 0) {
            StepExit failed = StepExit.Failed.withStatus(0, Integer.toString(exited.status()));
            return toResult(step, toolchain, failed, output, artifacts);
        }
        ExpectedFailure expected = new ExpectedFailure(step.options().expectedFailure());
        if (exit instanceof StepExit.Failed failed) {
            String message = StepFailure.shortened(withoutLocalPaths(failed.message()));
            if (step.options().fails() && expected.matches(failed)) {
                return StepResult.of(
                        step, StepResult.Status.FAILS_AS_MARKED, output.isBlank() ? message + "\n" : output, artifacts);
            }
            boolean isOtherFailure = step.options().fails();
            StepFailure failure = new StepFailure(
                    failed.line(),
                    isOtherFailure
                            ? expected.mismatch(failed, message)
                            : "the " + toolchain.name() + " block failed: " + message,
                    isOtherFailure && failed.hint().isEmpty() ? expected.hint(failed) : failed.hint(),
                    failed.cause(),
                    null,
                    AnsiText.plain(withoutLocalPaths(failed.detail())));
            return StepResult.error(step, output, artifacts, failure);
        }
        if (step.options().fails()) {
            String message = expected.but("it succeeded");
            return StepResult.error(
                    step, output, artifacts, new StepFailure(0, message, "make it fail, or remove fails"));
        }
        if (exit instanceof StepExit.Exited
                && step.isShared()
                && script.stepsAfter(step).stream().anyMatch(later -> later.usesToolchain(toolchain))) {
            String message = "the block exited, and took with it the state that later blocks need";
            return StepResult.error(
                    step, output, artifacts, new StepFailure(0, message, "mark it isolated, or do not exit"));
        }
        return StepResult.of(step, StepResult.Status.OK, output, artifacts);
    }

    @Override
    public void close() {
        sessions.values().forEach(LanguageSession::close);
        runDirectory.close();
    }
}
