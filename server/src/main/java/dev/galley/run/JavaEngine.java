package dev.galley.run;

import dev.galley.run.jshell.Request;
import dev.galley.source.Daemon;
import java.io.IOException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What makes Java quick after an edit: a warm compiler, and a JVM that has been started for the next run. */
final class JavaEngine implements AutoCloseable {
    /** Getting ready takes both processors of a small machine, which are first needed to show the last result. */
    private static final long DELAY_MILLIS = 100;

    private final Workshop workshop;
    private final JavaCompiler compiler;
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, work -> Daemon.of("java-spare", work));
    private final AtomicReference<@Nullable Script> expected = new AtomicReference<>();
    private @Nullable Start spare;
    private volatile @Nullable Request edited;

    /** A JVM cannot change its working folder, so the two come as a pair. */
    private record Start(
            int depth, Scratch scratch, @Nullable Transcript jvm) {
        boolean suits(Script script) {
            return depth == script.depth() && jvm != null && jvm.isAlive() && scratch.exists();
        }

        void discard() {
            if (jvm != null) {
                jvm.close();
            }
            scratch.close();
        }
    }

    JavaEngine(Workshop workshop) {
        this.workshop = workshop;
        this.compiler = new JavaCompiler(workshop);
    }

    PageRun open(Script script, Toolchain java) throws IOException {
        Start start = take(script);
        PageRun run = new PageRun(script, start.scratch());
        run.adopt(java, new JavaSession(script, start.scratch(), start.jvm(), compiler, block -> edited = block));
        return run;
    }

    private synchronized Start take(Script script) throws IOException {
        Start ready = spare;
        spare = null;
        if (ready != null && ready.suits(script)) {
            return ready;
        }
        if (ready != null) {
            ready.discard();
        }
        Scratch scratch = workshop.newScratch(script.depth());
        try {
            return new Start(script.depth(), scratch, JavaSession.startJvm(scratch));
        } catch (IOException e) {
            // The session tries again, and has a block to report it at.
            return new Start(script.depth(), scratch, null);
        }
    }

    /** Gets ready for an edit of this page, without waiting. */
    @SuppressWarnings("FutureReturnValueIgnored") // A run does for itself what has not been done for it.
    void expect(Script script) {
        try {
            if (expected.getAndSet(script) == null) {
                timer.schedule(this::prepare, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (RejectedExecutionException closed) {
            // No edit is to come.
        }
    }

    private synchronized void prepare() {
        Script script = expected.getAndSet(null);
        if (script == null || timer.isShutdown()) {
            return;
        }
        Request last = edited;
        compiler.expect(
                last != null && last.version().equals(script.classpath().digest())
                        ? last.beforeLast()
                        : JavaSession.request(Request.Kind.EXPECT, script.classpath(), Stream.empty()));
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
