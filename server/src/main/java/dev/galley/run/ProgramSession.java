package dev.galley.run;

import dev.galley.source.FileNames;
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
final class ProgramSession implements Session {
    private final Toolchain toolchain;
    private final Script script;
    private final Scratch scratch;
    private final Path file;
    private final String mark = Transcript.newMark();

    private @Nullable Running running;

    /** The output of the last step ends with the process. */
    private record Running(Program program, Transcript transcript, Step last) {}

    /** How compiling ended, and what the compiler said. */
    private record Build(Program program, Ending ending, String said) {
        boolean succeeded() {
            return ending.equals(new Ending.Exited(0));
        }

        int lineIn(Step step) {
            return program.lineIn(step, said);
        }

        /** The steps before the first that the compiler named. */
        List<Step> before(List<Step> steps) {
            return steps.stream().takeWhile(step -> lineIn(step) == 0).toList();
        }
    }

    ProgramSession(Toolchain toolchain, Script script, Scratch scratch) {
        this.toolchain = toolchain;
        this.script = script;
        this.scratch = scratch;
        // In the working folder, where the language looks for the modules that were saved or given as inputs.
        this.file = scratch.work().resolve("galley_page." + toolchain.extension());
    }

    @Override
    public Ending run(Step step, Output output) throws IOException, InterruptedException {
        List<Step> steps = withFollowers(step);
        boolean first = running == null;
        Ending ending = run(step, steps, output);
        // An interpreter that reads the whole file first may have stumbled over a later block.
        boolean unexplained =
                ending instanceof Ending.Failed failed ? failed.line() == 0 : ending.equals(Session.notReached());
        if (first
                && unexplained
                && steps.size() > 1
                && toolchain.language().compile().isEmpty()) {
            output.replace("");
            return run(step, List.of(step), output);
        }
        return ending;
    }

    private Ending run(Step step, List<Step> steps, Output output) throws IOException, InterruptedException {
        Optional<Ending> refused = running == null ? start(step, steps, output) : Optional.empty();
        if (refused.isPresent() || running == null) {
            close();
            return refused.orElseThrow();
        }
        Program program = running.program();
        boolean last = running.last().equals(step);
        Ending ending = running.transcript().next(output, step.options().timeout());
        if (!(ending instanceof Ending.Completed)) {
            close();
        }
        String said = output.text();
        output.replace(program.inTermsOfBlocks(said));
        if (ending instanceof Ending.Exited exited && exited.status() != 0) {
            String message = program.message(said, Failure.EXITED + exited.status());
            return new Ending.Failed(program.lineIn(step, said), message);
        }
        return last && ending instanceof Ending.Exited ? new Ending.Completed() : ending;
    }

    /**
     * The step and those that can run in one go with it. A program does not pause between blocks, so once
     * {@code GALLEY_OUT} is in use each ends a program, and its files are known to be its own.
     */
    private List<Step> withFollowers(Step step) {
        List<Step> steps = new ArrayList<>(List.of(step));
        if (step.isShared()
                && !drawsFiles(step)
                && script.seenBy(step).stream().noneMatch(ProgramSession::drawsFiles)) {
            script.after(step).stream()
                    .takeWhile(next -> next.isIn(toolchain)
                            && next.isShared()
                            && next.obstacle() == null
                            && next.options().save().isEmpty()
                            && !drawsFiles(next))
                    .forEach(steps::add);
        }
        return steps;
    }

    private static boolean drawsFiles(Step step) {
        return step.code().contains("GALLEY_OUT");
    }

    private Optional<Ending> start(Step step, List<Step> steps, Output output)
            throws IOException, InterruptedException {
        Build build = build(step, steps, false);
        if (!build.succeeded() && steps.size() > 1) {
            List<Step> before = build.before(steps);
            return start(step, before.isEmpty() || before.equals(steps) ? List.of(step) : before, output);
        }
        if (!build.succeeded()
                && step.options().isolated()
                && !toolchain.language().scope().isEmpty()) {
            // Some statements, such as imports, may not be in a scope. The attempt that got further has the real error.
            Build scoped = build(step, steps, true);
            build = scoped.succeeded() || scoped.lineIn(step) > build.lineIn(step) ? scoped : build;
        }
        if (!build.succeeded()) {
            output.add(build.program().inTermsOfBlocks(build.said()));
            boolean stopped = build.ending() instanceof Ending.Stopped;
            return Optional.of(stopped ? build.ending() : failure(build.program(), step, build.said()));
        }
        Transcript transcript = new Transcript(launch(toolchain.language().command()), mark);
        running = new Running(build.program(), transcript, steps.get(steps.size() - 1));
        return skip(script.seenBy(step), running, step, output);
    }

    private Build build(Step step, List<Step> steps, boolean scoped) throws IOException, InterruptedException {
        List<Step> all =
                Stream.concat(script.seenBy(step).stream(), steps.stream()).toList();
        Program program = new Program(toolchain, all, scoped, FileNames.name(file), mark);
        Files.writeString(file, program.text());
        Output said = Output.unseen();
        Ending ending = compile(step, said);
        return new Build(program, ending, said.text());
    }

    private Ending compile(Step step, Output said) throws IOException, InterruptedException {
        if (toolchain.language().compile().isEmpty()) {
            return new Ending.Exited(0);
        }
        try (Transcript compiler = new Transcript(launch(toolchain.language().compile()), Transcript.newMark())) {
            return compiler.next(said, Session.preparation(step));
        }
    }

    /** An interpreter that reads the whole file first reports a syntax error before the earlier blocks have run. */
    private Optional<Ending> skip(List<Step> earlier, Running started, Step step, Output output)
            throws InterruptedException {
        for (Step again : earlier) {
            Output said = Output.unseen();
            if (!(started.transcript().next(said, again.options().timeout()) instanceof Ending.Completed)) {
                output.add(started.program().inTermsOfBlocks(said.text()));
                boolean own = started.program().lineIn(step, said.text()) > 0;
                return Optional.of(own ? failure(started.program(), step, said.text()) : Session.notReached());
            }
        }
        return Optional.empty();
    }

    private static Ending failure(Program program, Step step, String said) {
        return new Ending.Failed(program.lineIn(step, said), program.message(said, "it does not compile"));
    }

    private Child launch(List<String> command) throws IOException {
        return scratch.start(toolchain.name(), command, file, Child.Streams.MERGED);
    }

    @Override
    public void close() {
        if (running != null) {
            running.transcript().close();
            running = null;
        }
    }
}
