package dev.galley.run.java;

import dev.galley.run.jshell.CompileRequest;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What makes Java quick after an edit: a warm compiler, and a JVM that has been started for the next run. */
public final class JavaRuntime implements AutoCloseable {
    /** Getting ready takes both processors of a small machine, which are first needed to show the last result. */
    private static final long DELAY_MILLIS = 100;

    private final BookTempDirectory tempDirectory;
    private final CompilerClient compiler;
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, work -> DaemonThreads.create("java-spare", work));
    private final AtomicReference<@Nullable PageScript> expected = new AtomicReference<>();
    private @Nullable StartedJvm spare;
    private volatile @Nullable CompileRequest edited;

    /** A JVM cannot change its working folder, so the two come as a pair. */
    private record StartedJvm(
            int depth, RunDirectory runDirectory, @Nullable ProcessChannel jvm) {
        boolean suits(PageScript script) {
            return depth == script.inputDepth() && jvm != null && jvm.isAlive() && runDirectory.exists();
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
        StartedJvm start = take(script);
        PageRun run = new PageRun(script, start.runDirectory());
        run.addSession(
                java, new JavaSession(script, start.runDirectory(), start.jvm(), compiler, block -> edited = block));
        return run;
    }

    private synchronized StartedJvm take(PageScript script) throws IOException {
        StartedJvm ready = spare;
        spare = null;
        if (ready != null && ready.suits(script)) {
            return ready;
        }
        if (ready != null) {
            ready.discard();
        }
        RunDirectory runDirectory = tempDirectory.newRunDirectory(script.inputDepth());
        try {
            return new StartedJvm(script.inputDepth(), runDirectory, JavaSession.startJvm(runDirectory));
        } catch (IOException e) {
            // The session tries again, and has a block to report it at.
            return new StartedJvm(script.inputDepth(), runDirectory, null);
        }
    }

    /** Gets ready for an edit of this page, without waiting. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public // A run does for itself what has not been done for it.
    void warmUpFor(PageScript script) {
        try {
            if (expected.getAndSet(script) == null) {
                timer.schedule(this::prepare, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (RejectedExecutionException closed) {
            // No edit is to come.
        }
    }

    private synchronized void prepare() {
        PageScript script = expected.getAndSet(null);
        if (script == null || timer.isShutdown()) {
            return;
        }
        CompileRequest last = edited;
        compiler.warmUp(
                last != null && last.classpathDigest().equals(script.classpath().digest())
                        ? last.warmUpForLastBlock()
                        : JavaSession.request(CompileRequest.Purpose.WARM_UP, script.classpath(), Stream.empty()));
        try {
            spare = take(script);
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
