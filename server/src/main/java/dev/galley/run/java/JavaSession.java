package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.jshell.PlanWorker;
import dev.galley.run.model.Classpath;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.session.CannotRunException;
import dev.galley.run.session.DriverSession;
import dev.galley.run.session.LanguageSession;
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
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs Java blocks. The book's long-lived JShell compiles them, and a JVM that serves only this run executes them. */
final class JavaSession extends DriverSession {
    private final CompilerClient compiler;
    private final Consumer<CompileRequest> onFirstCacheMiss;
    private @Nullable ProcessChannel startedJvm;
    private boolean hadCacheMiss;

    /**
     * Creates the session of one run.
     *
     * @param startedJvm a JVM that {@link #startJvm} has started in this run directory, if there is one
     * @param onFirstCacheMiss receives the request for the first block that has to be compiled, which is most likely
     *     the block that the author is editing
     */
    JavaSession(
            PageScript script,
            RunDirectory runDirectory,
            @Nullable ProcessChannel startedJvm,
            CompilerClient compiler,
            Consumer<CompileRequest> onFirstCacheMiss) {
        super(script, runDirectory);
        this.startedJvm = startedJvm;
        this.compiler = compiler;
        this.onFirstCacheMiss = onFirstCacheMiss;
    }

    static ProcessChannel startJvm(RunDirectory runDirectory) throws IOException {
        return connect(
                WorkerJvm.start(PlanWorker.class, List.of("-ea"), runDirectory, ChildProcess.StreamMode.CONTROLLED));
    }

    static CompileRequest request(CompileRequest.Purpose purpose, Classpath classpath, Stream<ScriptStep> steps) {
        return new CompileRequest(
                purpose,
                classpath.entries().stream().map(Path::toString).toList(),
                classpath.digest(),
                steps.map(step -> new CompileRequest.Block(step.number(), step.code()))
                        .toList());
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
        StepFailure classpathFailure = script.classpath().failure();
        if (classpathFailure != null) {
            throw new CannotRunException(classpathFailure);
        }
        CompileReply compiled = compile(step);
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

    private CompileReply compile(ScriptStep step) throws IOException, InterruptedException {
        CompileRequest request = request(
                step.isShared() ? CompileRequest.Purpose.SHARED : CompileRequest.Purpose.ISOLATED,
                script.classpath(),
                Stream.concat(script.sharedStepsBefore(step).stream(), Stream.of(step)));
        Optional<CompileReply> cachedReply = compiler.cached(request);
        if (cachedReply.isPresent()) {
            return cachedReply.get();
        }
        if (!hadCacheMiss) {
            hadCacheMiss = true;
            onFirstCacheMiss.accept(request);
        }
        return compiler.compile(request, LanguageSession.setupTimeout(step));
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
