package dev.galley.run.java;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.library.LibraryLayout;
import dev.galley.run.library.LibraryReply;
import dev.galley.run.library.LibraryRequest;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.StepFailure;
import dev.galley.run.model.Toolchain;
import dev.galley.run.plan.CompileReply;
import dev.galley.run.session.CannotRunException;
import dev.galley.run.session.LanguageSession;
import dev.galley.run.session.RunDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the library and the Java blocks of one run, through the book's warm compiler. Only the thread of the run
 * uses it.
 */
final class PageCompiler {
    private static final Duration LIBRARY_TIMEOUT = Duration.ofMinutes(5);

    private final PageScript script;
    private final JavaSettings settings;
    private final CompilerClient compiler;
    private @Nullable LibraryLayout layout;
    private @Nullable CompileRequest emptyPage;
    private boolean hadCacheMiss;

    PageCompiler(PageScript script, CompilerClient compiler) {
        this.script = script;
        this.settings = script.javaSettings().orElseThrow();
        this.compiler = compiler;
    }

    /**
     * The jars and folders that the blocks run with. The library's folders lie in the run directory, and are empty
     * until a block has been compiled.
     *
     * @throws CannotRunException if there is no usable classpath
     */
    List<Path> classpath(RunDirectory runDirectory) throws IOException {
        if (!hasLibrary()) {
            return script.classpath().entries();
        }
        layout().createFolders(libraryFolder(runDirectory));
        return layout().classpath(libraryFolder(runDirectory));
    }

    /** @throws CannotRunException if the library does not compile, or the compiler refuses a setting */
    CompileReply compile(ScriptStep step, RunDirectory runDirectory) throws IOException, InterruptedException {
        if (emptyPage == null) {
            emptyPage = hasLibrary() ? emptyPage(compileLibrary(runDirectory)) : emptyPage();
        }
        CompileRequest request = request(emptyPage, step);
        CompileReply reply = compiler.cached(request).orElse(null);
        if (reply == null) {
            if (!hadCacheMiss) {
                hadCacheMiss = true;
                compiler.noteEditedBlock(request);
            }
            reply = compiler.compile(request, LanguageSession.setupTimeout(step));
        }
        if (reply instanceof CompileReply.Rejected rejected
                && !rejected.setting().isEmpty()) {
            throw atSetting(rejected.setting(), rejected.message(), rejected.hint());
        }
        return reply;
    }

    private LibraryReply.Compiled compileLibrary(RunDirectory runDirectory) throws IOException, InterruptedException {
        Path copy = libraryFolder(runDirectory);
        layout().createFolders(copy);
        LibraryReply reply;
        try {
            reply = compiler.compile(libraryRequest(copy), this::requests, LIBRARY_TIMEOUT);
        } catch (CannotRunException noCompiler) {
            throw noCompiler;
        } catch (IOException e) {
            throw atSetting("sources", "cannot compile the library: " + UnreadableFileException.reason(e), "");
        }
        if (reply instanceof LibraryReply.SourceError error) {
            throw new CannotRunException(new StepFailure(
                    0,
                    StepFailure.shortened(error.message()),
                    error.hint(),
                    StepFailure.Cause.DESCRIBED,
                    new Location(error.file(), error.line())));
        }
        if (reply instanceof LibraryReply.SettingError error) {
            throw atSetting(error.setting(), error.message(), error.hint());
        }
        return (LibraryReply.Compiled) reply;
    }

    /** Prepares the compiler for the next edit of this page or of the library, and returns without waiting. */
    void warmUp() {
        try {
            if (hasLibrary()) {
                compiler.warmUpForLibraryEdit(libraryRequest(null), this::requests);
            } else {
                compiler.warmUpForEdit(emptyPage());
            }
        } catch (IOException noClasspath) {
            // The next run reports the failure.
        }
    }

    /** @throws CannotRunException if there is no usable classpath */
    private boolean hasLibrary() throws CannotRunException {
        StepFailure failure = script.classpath().failure();
        if (failure != null) {
            throw new CannotRunException(failure);
        }
        return !script.classpath().sources().isEmpty();
    }

    private LibraryLayout layout() throws IOException {
        if (layout == null) {
            layout = LibraryLayout.of(
                    script.classpath().sources(), script.classpath().entries());
        }
        return layout;
    }

    private static Path libraryFolder(RunDirectory runDirectory) {
        return runDirectory.sourceFolder().resolve("library");
    }

    private LibraryRequest libraryRequest(@Nullable Path copy) throws IOException {
        return new LibraryRequest(layout(), settings.compilerOptions(), compiler.book(), copy);
    }

    private CannotRunException atSetting(String key, String message, String hint) {
        return new CannotRunException(settings.failureAt(key, StepFailure.shortened(message), hint));
    }

    private CompileRequest emptyPage() {
        return emptyPage(script.classpath().entries(), script.classpath().digest());
    }

    private CompileRequest emptyPage(LibraryReply.Compiled library) {
        return emptyPage(library.classpath(), Integer.toString(library.apiVersion()));
    }

    private CompileRequest emptyPage(List<Path> classpath, String digest) {
        return new CompileRequest(
                CompileRequest.Purpose.WARM_UP,
                classpath.stream().map(Path::toString).toList(),
                digest,
                settings.imports(),
                settings.compilerOptions(),
                List.of());
    }

    private CompilerClient.PageRequests requests(LibraryReply.Compiled library) {
        CompileRequest page = emptyPage(library);
        Toolchain java = script.javaToolchain().orElseThrow();
        List<CompileRequest> blocks = script.steps().stream()
                .filter(step -> step.usesToolchain(java))
                .map(step -> request(page, step))
                .toList();
        return new CompilerClient.PageRequests(page, blocks);
    }

    private CompileRequest request(CompileRequest page, ScriptStep step) {
        return page.with(
                step.isShared() ? CompileRequest.Purpose.SHARED : CompileRequest.Purpose.ISOLATED,
                Stream.concat(script.sharedStepsBefore(step).stream(), Stream.of(step))
                        .map(each -> new CompileRequest.Block(each.number(), each.code()))
                        .toList());
    }
}
