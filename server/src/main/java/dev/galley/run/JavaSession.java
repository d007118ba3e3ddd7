package dev.galley.run;

import dev.galley.run.jshell.Compiled;
import dev.galley.run.jshell.Request;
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
    private final JavaCompiler compiler;
    private final Consumer<Request> onEdited;
    private @Nullable Transcript started;
    private boolean sawEdit;

    /**
     * Takes over a JVM that {@link #startJvm} started in this scratch folder, if there is one.
     *
     * @param onEdited is told of the first block that had to be compiled
     */
    JavaSession(
            Script script,
            Scratch scratch,
            @Nullable Transcript started,
            JavaCompiler compiler,
            Consumer<Request> onEdited) {
        super(script, scratch);
        this.started = started;
        this.compiler = compiler;
        this.onEdited = onEdited;
    }

    static Transcript startJvm(Scratch scratch) throws IOException {
        return greet(Jvm.start("PlanWorker", List.of("-ea"), scratch, Child.Streams.CONTROLLED));
    }

    static Request request(Request.Kind kind, Classpath classpath, Stream<Step> steps) {
        return new Request(
                kind,
                classpath.entries().stream().map(Path::toString).toList(),
                classpath.digest(),
                steps.map(step -> new Request.Block(step.number(), step.code())).toList());
    }

    @Override
    Transcript start() throws IOException {
        Transcript ready = started;
        started = null;
        return ready == null ? startJvm(scratch) : ready;
    }

    @Override
    Path file(Step step) {
        return scratch.code().resolve("block" + step.number() + ".plan");
    }

    @Override
    Optional<Ending> prepare(Step step, Output output) throws IOException, InterruptedException {
        Failure missing = script.classpath().failure();
        if (missing != null) {
            throw new CannotRunException(missing);
        }
        Compiled compiled = compile(step);
        if (compiled instanceof Compiled.Rejected rejected) {
            output.add(rejected.report());
            return Optional.of(new Ending.Failed(rejected.line(), rejected.message()));
        }
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file(step))))) {
            compiled.write(out);
        }
        return Optional.empty();
    }

    private Compiled compile(Step step) throws IOException, InterruptedException {
        Request request = request(
                step.isShared() ? Request.Kind.SHARED : Request.Kind.ISOLATED,
                script.classpath(),
                Stream.concat(script.seenBy(step).stream(), Stream.of(step)));
        Optional<Compiled> known = compiler.known(request);
        if (known.isPresent()) {
            return known.get();
        }
        if (!sawEdit) {
            sawEdit = true;
            onEdited.accept(request);
        }
        return compiler.compile(request, Session.preparation(step));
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
