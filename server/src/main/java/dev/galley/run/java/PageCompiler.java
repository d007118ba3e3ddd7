package dev.galley.run.java;

import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.session.CannotRunException;
import dev.galley.run.session.LanguageSession;
import dev.galley.run.session.RunDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compiles the Java blocks of one run, through the book's warm compiler. Only the thread of the run uses it. */
final class PageCompiler {
    private final PageScript script;
    private final CompilerClient compiler;
    private boolean hadCacheMiss;

    PageCompiler(PageScript script, CompilerClient compiler) {
        this.script = script;
        this.compiler = compiler;
    }

    /**
     * The jars and folders that the blocks are compiled against and run with.
     *
     * @throws CannotRunException if there is no usable classpath
     */
    List<Path> classpath() throws IOException, InterruptedException {
        StepFailure failure = script.classpath().failure();
        if (failure != null) {
            throw new CannotRunException(failure);
        }
        return script.classpath().entries();
    }

    List<Path> classpath(RunDirectory runDirectory) throws IOException {
        StepFailure failure = script.classpath().failure();
        if (failure != null) {
            throw new CannotRunException(failure);
        }
        return script.classpath().entries();
    }

    CompileReply compile(ScriptStep step, RunDirectory runDirectory) throws IOException, InterruptedException {
        return compile(step);
    }

    /** @throws CannotRunException if the compiler refuses a setting */
    CompileReply compile(ScriptStep step) throws IOException, InterruptedException {
        CompileReply reply = reply(step);
        if (reply instanceof CompileReply.Rejected rejected
                && !rejected.setting().isEmpty()) {
            JavaSettings settings =
                    script.javaToolchain().orElseThrow().settings().java();
            throw new CannotRunException(settings.failureAt(rejected.setting(), rejected.message(), rejected.hint()));
        }
        return reply;
    }

    private CompileReply reply(ScriptStep step) throws IOException, InterruptedException {
        CompileRequest request = request(
                step.isShared() ? CompileRequest.Purpose.SHARED : CompileRequest.Purpose.ISOLATED,
                classpath(),
                Stream.concat(script.sharedStepsBefore(step).stream(), Stream.of(step)));
        Optional<CompileReply> cachedReply = compiler.cached(request);
        if (cachedReply.isPresent()) {
            return cachedReply.get();
        }
        if (!hadCacheMiss) {
            hadCacheMiss = true;
            compiler.noteEditedBlock(request);
        }
        return compiler.compile(request, LanguageSession.setupTimeout(step));
    }

    /** Prepares the compiler for the next edit of this page, and returns without waiting. */
    void warmUp() {
        compiler.warmUpForEdit(
                request(CompileRequest.Purpose.WARM_UP, script.classpath().entries(), Stream.empty()));
    }

    private CompileRequest request(CompileRequest.Purpose purpose, List<Path> classpath, Stream<ScriptStep> steps) {
        JavaSettings settings = script.javaToolchain().orElseThrow().settings().java();
        return new CompileRequest(
                purpose,
                classpath.stream().map(Path::toString).toList(),
                script.classpath().digest(),
                settings.imports(),
                settings.compilerOptions(),
                steps.map(step -> new CompileRequest.Block(step.number(), step.code()))
                        .toList());
    }
}
