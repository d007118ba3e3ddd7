package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.PlanWorker;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.session.DriverSession;
import dev.galley.run.session.OutputBuffer;
import dev.galley.run.session.ProcessChannel;
import dev.galley.run.session.RunDirectory;
import dev.galley.run.session.StepExit;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs Java blocks. The book's long-lived JShell compiles them, and a JVM that serves only this run executes them. */
final class JavaSession extends DriverSession {
    private final PageCompiler compiler;
    private @Nullable ProcessChannel startedJvm;

    /**
     * Creates the session of one run.
     *
     * @param startedJvm a JVM that {@link #startJvm} has started in this run directory, if there is one
     */
    JavaSession(
            PageScript script, RunDirectory runDirectory, @Nullable ProcessChannel startedJvm, PageCompiler compiler) {
        super(script, runDirectory);
        this.startedJvm = startedJvm;
        this.compiler = compiler;
    }

    static ProcessChannel startJvm(RunDirectory runDirectory) throws IOException {
        return connect(
                WorkerJvm.start(PlanWorker.class, List.of("-ea"), runDirectory, ChildProcess.StreamMode.CONTROLLED));
    }

    @Override
    protected ProcessChannel startDriver() throws IOException {
        ProcessChannel jvm = startedJvm;
        startedJvm = null;
        return jvm == null ? startJvm(runDirectory) : jvm;
    }

    @Override
    protected Path stepFile(ScriptStep step) {
        return runDirectory.sourceFolder().resolve("block" + step.number() + ".plan");
    }

    @Override
    protected Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output)
            throws IOException, InterruptedException {
        CompileReply compiled = compiler.compile(step);
        if (compiled instanceof CompileReply.Rejected rejected) {
            output.append(rejected.report());
            return Optional.of(new StepExit.Failed(rejected.line(), rejected.message()));
        }
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(stepFile(step))))) {
            compiled.write(out);
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        super.close();
        if (startedJvm != null) {
            startedJvm.close();
            startedJvm = null;
        }
    }
}
