package dev.galley.run;

import dev.galley.source.UnreadableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a page's steps, in order, in one scratch folder. */
final class PageRun implements AutoCloseable {
    private static final int MESSAGE_LENGTH = 300;

    private final Script script;
    private final Scratch scratch;
    private final Map<Toolchain, Session> sessions = new HashMap<>();

    /** The languages whose state lacks what a shared block was to define. */
    private final Set<Toolchain> broken = new HashSet<>();

    private final Set<Artifact> drawn = new HashSet<>();
    private boolean complete = true;

    PageRun(Script script, Scratch scratch) {
        this.script = script;
        this.scratch = scratch;
    }

    /** Java's session is started with the scratch folder, and handed over here. */
    void adopt(Toolchain toolchain, Session session) {
        sessions.put(toolchain, session);
    }

    void copyInputs() throws IOException {
        for (Step step : script.steps()) {
            for (Step.Input input : step.inputs()) {
                scratch.copy(input);
            }
        }
    }

    /** False if a block could not even be tried, which says more of this machine than of the page. */
    boolean isComplete() {
        return complete;
    }

    String portable(String text) {
        return scratch.portable(text);
    }

    Result run(Step step, Output output) throws InterruptedException {
        Toolchain toolchain = step.toolchain();
        if (broken.contains(toolchain)) {
            return Result.of(step, Result.Status.SKIPPED, "", List.of());
        }
        Result result = attempt(step, output);
        if (toolchain != null && step.isShared() && !result.isGood()) {
            broken.add(toolchain);
        }
        return result;
    }

    private Result attempt(Step step, Output output) throws InterruptedException {
        if (step.obstacle() != null) {
            return untried(step, step.obstacle());
        }
        Toolchain toolchain = step.toolchain();
        try {
            if (!step.options().save().isEmpty()) {
                scratch.write(step.options().save(), step.code());
            }
            if (toolchain == null) {
                return Result.of(step, Result.Status.OK, "", List.of());
            }
            Ending ending =
                    sessions.computeIfAbsent(toolchain, this::newSession).run(step, output);
            return judge(step, toolchain, ending, portable(output.text()), artifacts(toolchain));
        } catch (CannotRunException e) {
            if (toolchain != null) {
                broken.add(toolchain);
            }
            return untried(step, e.failure());
        } catch (IOException e) {
            Failure failure = new Failure(0, "the block failed: " + portable(UnreadableException.reason(e)), "");
            return Result.error(step, portable(output.text()), List.of(), failure);
        }
    }

    private Session newSession(Toolchain toolchain) {
        return toolchain.kind() == Toolchain.Kind.PROGRAM
                ? new ProgramSession(toolchain, script, scratch)
                : new InterpreterSession(toolchain, script, scratch);
    }

    private Result untried(Step step, Failure failure) {
        complete = false;
        return Result.error(step, "", List.of(), failure);
    }

    /** A program that runs its earlier blocks again also draws their files again. */
    private List<Artifact> artifacts(Toolchain toolchain) throws IOException {
        List<Artifact> artifacts = new ArrayList<>(scratch.takeArtifacts());
        if (toolchain.kind() == Toolchain.Kind.PROGRAM && toolchain.sharesState()) {
            artifacts.removeIf(artifact -> !drawn.add(artifact));
        }
        return List.copyOf(artifacts);
    }

    private Result judge(Step step, Toolchain toolchain, Ending ending, String output, List<Artifact> artifacts) {
        if (ending instanceof Ending.Stopped stopped) {
            return Result.error(step, output, artifacts, stopped.failure());
        }
        if (ending instanceof Ending.Exited exited && exited.status() != 0) {
            Ending failed = new Ending.Failed(0, Failure.EXITED + exited.status());
            return judge(step, toolchain, failed, output, artifacts);
        }
        if (ending instanceof Ending.Failed failed) {
            String message = shorten(portable(failed.message()));
            if (step.options().fails()) {
                return Result.of(
                        step, Result.Status.FAILS_AS_MARKED, output.isBlank() ? message + "\n" : output, artifacts);
            }
            Failure failure = new Failure(failed.line(), "the " + toolchain.name() + " block failed: " + message, "");
            return Result.error(step, output, artifacts, failure);
        }
        if (step.options().fails()) {
            String message = "the block is marked fails, but it succeeded";
            return Result.error(step, output, artifacts, new Failure(0, message, "make it fail, or remove fails"));
        }
        if (ending instanceof Ending.Exited
                && step.isShared()
                && script.after(step).stream().anyMatch(later -> later.isIn(toolchain))) {
            String message = "the block exited, and took with it the state that later blocks need";
            return Result.error(step, output, artifacts, new Failure(0, message, "mark it isolated, or do not exit"));
        }
        return Result.of(step, Result.Status.OK, output, artifacts);
    }

    private static String shorten(String message) {
        String plain = Ansi.plain(message).strip();
        return plain.codePointCount(0, plain.length()) <= MESSAGE_LENGTH
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, MESSAGE_LENGTH)) + "…";
    }

    @Override
    public void close() {
        sessions.values().forEach(Session::close);
        scratch.close();
    }
}
