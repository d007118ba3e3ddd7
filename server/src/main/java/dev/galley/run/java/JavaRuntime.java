package dev.galley.run.java;

import dev.galley.run.model.PageScript;
import dev.galley.run.model.Toolchain;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.PageRun;
import dev.galley.run.session.ProcessChannel;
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
    private @Nullable StartedJvm spare;

    /** A JVM and its run directory. A JVM cannot change its working folder, so the two are created together. */
    private record StartedJvm(
            int inputDepth,
            RunDirectory runDirectory,
            @Nullable ProcessChannel jvm) {
        boolean isUsableFor(PageScript script) {
            return inputDepth == script.inputDepth() && jvm != null && jvm.isAlive() && runDirectory.exists();
        }

        void discard() {
            if (jvm != null) {
                jvm.close();
            }
            runDirectory.close();
        }
    }

    public JavaRuntime(BookTempDirectory tempDirectory) {
        this.tempDirectory = tempDirectory;
        this.compiler = new CompilerClient(tempDirectory);
    }

    public PageRun openRun(PageScript script, Toolchain java) throws IOException {
        StartedJvm started = takeSpareOrStart(script);
        PageRun run = new PageRun(script, started.runDirectory());
        run.addSession(
                java,
                new JavaSession(script, started.runDirectory(), started.jvm(), new PageCompiler(script, compiler)));
        return run;
    }

    private synchronized StartedJvm takeSpareOrStart(PageScript script) throws IOException {
        StartedJvm ready = spare;
        spare = null;
        if (ready != null && ready.isUsableFor(script)) {
            return ready;
        }
        if (ready != null) {
            ready.discard();
        }
        RunDirectory runDirectory = tempDirectory.newRunDirectory(script.inputDepth());
        try {
            return new StartedJvm(script.inputDepth(), runDirectory, JavaSession.startJvm(runDirectory));
        } catch (IOException e) {
            // The session tries again, and can report the failure at a block.
            return new StartedJvm(script.inputDepth(), runDirectory, null);
        }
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
