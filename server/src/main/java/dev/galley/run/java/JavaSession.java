package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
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

/** Java blocks: compiled by the book's warm JShell, and run in a JVM that serves this run alone. */
final class JavaSession extends DriverSession {
    private final CompilerClient compiler;
    private final Consumer<CompileRequest> onEdited;
    private @Nullable ProcessChannel started;
    private boolean sawEdit;

    /**
     * Takes over a JVM that {@link #startJvm} started in this scratch folder, if there is one.
     *
     * @param onEdited is told of the first block that had to be compiled
     */
    JavaSession(
            PageScript script,
            RunDirectory runDirectory,
            @Nullable ProcessChannel started,
            CompilerClient compiler,
            Consumer<CompileRequest> onEdited) {
        super(script, runDirectory);
        this.started = started;
        this.compiler = compiler;
        this.onEdited = onEdited;
    }

    static ProcessChannel startJvm(RunDirectory runDirectory) throws IOException {
        return connect(WorkerJvm.start("PlanWorker", List.of("-ea"), runDirectory, ChildProcess.StreamMode.CONTROLLED));
    }

    static CompileRequest request(CompileRequest.Purpose kind, Classpath classpath, Stream<ScriptStep> steps) {
        return new CompileRequest(
                kind,
                classpath.entries().stream().map(Path::toString).toList(),
                classpath.digest(),
                steps.map(step -> new CompileRequest.Block(step.number(), step.code()))
                        .toList());
    }

    @Override
    public ProcessChannel startDriver() throws IOException {
        ProcessChannel ready = started;
        started = null;
        return ready == null ? startJvm(runDirectory) : ready;
    }

    @Override
    public Path stepFile(ScriptStep step) {
        return runDirectory.sourceFolder().resolve("block" + step.number() + ".plan");
    }

    @Override
    public Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output)
            throws IOException, InterruptedException {
        StepFailure missing = script.classpath().failure();
        if (missing != null) {
            throw new CannotRunException(missing);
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
        Optional<CompileReply> known = compiler.cached(request);
        if (known.isPresent()) {
            return known.get();
        }
        if (!sawEdit) {
            sawEdit = true;
            onEdited.accept(request);
        }
        return compiler.compile(request, LanguageSession.setupTimeout(step));
    }

    @Override
    public void close() {
        super.close();
        if (started != null) {
            started.close();
            started = null;
        }
    }
}
