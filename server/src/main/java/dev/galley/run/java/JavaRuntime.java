package dev.galley.run.java;

import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.Toolchain;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.PageRun;
import dev.galley.run.session.RunDirectory;
import dev.galley.support.DaemonThreads;
import java.io.IOException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Makes Java blocks run quickly after an edit, by keeping a warm compiler and a spare JVM that is already started for
 * the next run. The warm-up runs on the {@code galley-java-spare} thread. This object's lock guards the spare JVM.
 */
public final class JavaRuntime implements AutoCloseable {
    /**
     * How long the warm-up waits after a run. Starting a JVM and a JShell occupies both processors of a small machine,
     * which the server and the browser first need to show the run's output. This is a fixed time because the browser
     * does not report when it has painted. No run waits for the delay: a run that finds no spare JVM starts its own.
     */
    private static final long WARM_UP_DELAY_MILLIS = 100;

    private final BookTempDirectory tempDirectory;
    private final CompilerClient compiler;
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, work -> DaemonThreads.create("java-spare", work));
    private final AtomicReference<@Nullable PageScript> pendingWarmUp = new AtomicReference<>();
    private @Nullable PreparedRun spare;

    /** A JVM and its run directory. A JVM cannot change its working folder, so the two are created together. */
    private record PreparedRun(int inputDepth, RunDirectory runDirectory, JavaSession.@Nullable StartedJvm started) {
        void discard() {
            if (started != null) {
                started.channel().close();
            }
            runDirectory.close();
        }
    }

    public JavaRuntime(BookTempDirectory tempDirectory) {
        this.tempDirectory = tempDirectory;
        this.compiler = new CompilerClient(tempDirectory);
    }

    public PageRun openRun(PageScript script, Toolchain java) throws IOException {
        PreparedRun prepared = takeSpareOrStart(script);
        PageRun run = new PageRun(script, prepared.runDirectory());
        run.addSession(
                java,
                new JavaSession(
                        script, prepared.runDirectory(), prepared.started(), new PageCompiler(script, compiler)));
        return run;
    }

    private synchronized PreparedRun takeSpareOrStart(PageScript script) throws IOException {
        PreparedRun ready = spare;
        spare = null;
        if (ready != null && isUsableFor(ready, script)) {
            return ready;
        }
        if (ready != null) {
            ready.discard();
        }
        RunDirectory runDirectory = tempDirectory.newRunDirectory(script.inputDepth());
        return new PreparedRun(script.inputDepth(), runDirectory, startAhead(script, runDirectory));
    }

    private boolean isUsableFor(PreparedRun run, PageScript script) {
        try {
            return run.inputDepth() == script.inputDepth()
                    && run.started() != null
                    && run.started().channel().isAlive()
                    && run.runDirectory().exists()
                    && run.started().jvm().equals(jvmFor(script, run.runDirectory()));
        } catch (IOException noClasspath) {
            return false;
        }
    }

    private JavaSession.@Nullable StartedJvm startAhead(PageScript script, RunDirectory runDirectory) {
        try {
            BlockJvm jvm = jvmFor(script, runDirectory);
            return jvm.canStartAhead()
                    ? new JavaSession.StartedJvm(jvm, JavaSession.startJvm(jvm, runDirectory))
                    : null;
        } catch (IOException e) {
            // The session tries again, and can report the failure at a block.
            return null;
        }
    }

    private BlockJvm jvmFor(PageScript script, RunDirectory runDirectory) throws IOException {
        JavaSettings settings = script.javaSettings().orElseThrow();
        return BlockJvm.of(settings, new PageCompiler(script, compiler).classpath(runDirectory));
    }

    /** Schedules a warm-up for the next edit of this page, and returns without waiting. */
    @SuppressWarnings("FutureReturnValueIgnored") // If the warm-up fails, the next run starts what it needs itself.
    public void warmUpFor(PageScript script) {
        try {
            if (pendingWarmUp.getAndSet(script) == null) {
                timer.schedule(this::warmUp, WARM_UP_DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (RejectedExecutionException closed) {
            // The runtime is closed, so there is nothing to warm up for.
        }
    }

    private synchronized void warmUp() {
        PageScript script = pendingWarmUp.getAndSet(null);
        if (script == null || timer.isShutdown()) {
            return;
        }
        new PageCompiler(script, compiler).warmUp();
        try {
            spare = takeSpareOrStart(script);
        } catch (IOException e) {
            spare = null;
        }
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        if (spare != null) {
            spare.discard();
        }
        compiler.close();
    }
}
