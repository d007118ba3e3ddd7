package dev.galley.run.java;

import dev.galley.run.execute.PlanWorker;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.plan.CompileReply;
import dev.galley.run.session.CannotRunException;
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
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs Java blocks. The book's long-lived JShell compiles them, and a JVM that serves only this run executes them. */
final class JavaSession extends DriverSession {
    private final JavaSettings settings;
    private final PageCompiler compiler;
    private @Nullable StartedJvm startedJvm;

    /** A JVM that is waiting for its first block. */
    record StartedJvm(BlockJvm jvm, ProcessChannel channel) {}

    /**
     * Creates the session of one run.
     *
     * @param startedJvm a JVM that {@link #startJvm} has started in this run directory, if there is one
     */
    JavaSession(PageScript script, RunDirectory runDirectory, @Nullable StartedJvm startedJvm, PageCompiler compiler) {
        super(script, runDirectory);
        this.settings = script.javaSettings().orElseThrow();
        this.startedJvm = startedJvm;
        this.compiler = compiler;
    }

    static ProcessChannel startJvm(BlockJvm jvm, RunDirectory runDirectory) throws IOException {
        return connect(jvm.start(runDirectory));
    }

    /** A JVM that was started ahead is dropped if a jar has changed since. */
    @Override
    protected ProcessChannel startDriver() throws IOException {
        BlockJvm needed = BlockJvm.of(settings, compiler.classpath(runDirectory));
        StartedJvm started = startedJvm;
        startedJvm = null;
        if (started != null && started.jvm().equals(needed)) {
            return started.channel();
        }
        if (started != null) {
            started.channel().close();
        }
        return startJvm(needed, runDirectory);
    }

    @Override
    protected StepExit startFailure(String printed) throws CannotRunException {
        if (settings.jvmOptions().isEmpty()) {
            return super.startFailure(printed);
        }
        // The JVM first names the options that it has from the environment.
        String words = printed.lines()
                .filter(line -> !line.isBlank() && !line.contains("Picked up "))
                .limit(2)
                .collect(Collectors.joining("; "));
        throw new CannotRunException(settings.failureAt(
                "jvm-options",
                "the JVM does not start with galley.run.java.jvm-options: "
                        + StepFailure.shortened(
                                words.isEmpty() ? "it printed nothing" : runDirectory.withoutLocalPaths(words)),
                "give each option as an item of its own; a path may start with {book}"));
    }

    @Override
    protected String valueMode(ScriptStep step) {
        return super.valueMode(step) + (step.options().showsTable() ? PlanWorker.AS_TABLE : "");
    }

    /** Keeps the separator before a table only if the block has printed something, and then on a line of its own. */
    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        StepExit exit = super.run(step, output);
        String text = step.options().showsTable() ? output.text() : "";
        int at = text.lastIndexOf(PlanWorker.TABLE_SEPARATOR);
        if (at == 0) {
            output.replace(text.substring(PlanWorker.TABLE_SEPARATOR.length()));
        } else if (at > 0 && text.charAt(at - 1) != '\n') {
            output.replace(text.substring(0, at) + "\n" + text.substring(at));
        }
        return exit;
    }

    @Override
    protected Path stepFile(ScriptStep step) {
        return runDirectory.sourceFolder().resolve("block" + step.number() + ".plan");
    }

    @Override
    protected Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output)
            throws IOException, InterruptedException {
        CompileReply compiled = compiler.compile(step, runDirectory);
        if (compiled instanceof CompileReply.Rejected rejected) {
            output.append(rejected.report());
            return Optional.of(StepExit.Failed.toCompile(rejected.line(), rejected.message(), rejected.hint()));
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
            startedJvm.channel().close();
            startedJvm = null;
        }
    }
}
