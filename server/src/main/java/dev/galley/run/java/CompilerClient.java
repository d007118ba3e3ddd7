package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.jshell.CompileWorker;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.OutputBuffer;
import dev.galley.support.DaemonThreads;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The client of the book's one {@link CompileWorker}, with a least-recently-used cache of its replies. All requests go
 * through the single {@code galley-java-compiler} thread, so a cancelled run never leaves half a message in the pipe.
 * This object's lock guards the cache and the reference to the worker.
 */
final class CompilerClient implements AutoCloseable {
    private static final int MAX_CACHED_REPLIES = 512;

    private final BookTempDirectory tempDirectory;
    private final ExecutorService executor =
            Executors.newSingleThreadExecutor(work -> DaemonThreads.create("java-compiler", work));
    private final Map<CompileRequest, CompileReply> replyCache = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Worker worker;
    private volatile @Nullable CompileRequest lastEditedBlock;

    private record Worker(ChildProcess child, OutputBuffer stderr) {}

    CompilerClient(BookTempDirectory tempDirectory) {
        this.tempDirectory = tempDirectory;
    }

    synchronized Optional<CompileReply> cached(CompileRequest request) {
        return Optional.ofNullable(replyCache.get(request));
    }

    private synchronized void cache(CompileRequest request, CompileReply reply) {
        replyCache.put(request, reply);
        if (replyCache.size() > MAX_CACHED_REPLIES) {
            replyCache.remove(replyCache.keySet().iterator().next());
        }
    }

    CompileReply compile(CompileRequest request, Duration timeout) throws IOException, InterruptedException {
        Future<CompileReply> reply = executor.submit(() -> exchange(request));
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (TimeoutException e) {
            stopWorker();
            throw new IOException("it took over " + timeout.toSeconds() + " s to compile", e);
        } finally {
            reply.cancel(false);
        }
    }

    private CompileReply exchange(CompileRequest request) throws IOException {
        Worker current = ensureWorker();
        try {
            send(request, current);
            CompileReply reply = CompileReply.read(
                    new DataInputStream(current.child().process().getInputStream()));
            cache(request, reply);
            return reply;
        } catch (IOException e) {
            stopWorker();
            String reason = current.stderr().text().strip().lines().findFirst().orElse("it gave no reason");
            throw new IOException("the Java compiler stopped: " + reason, e);
        }
    }

    /** Remembers the first block that a run had to compile, which is most likely the one that the author is editing. */
    void noteEditedBlock(CompileRequest request) {
        lastEditedBlock = request;
    }

    /**
     * Prepares the worker for another edit of the block that was edited last. If the classpath has changed since, the
     * worker gets {@code emptyPage} instead. Returns without waiting.
     */
    void warmUpForEdit(CompileRequest emptyPage) {
        CompileRequest last = lastEditedBlock;
        CompileRequest request = last != null && last.classpathDigest().equals(emptyPage.classpathDigest())
                ? last.warmUpForLastBlock()
                : emptyPage;
        try {
            executor.execute(() -> {
                try {
                    send(request, ensureWorker());
                } catch (IOException e) {
                    // The next compilation tries again, and can report the failure at a block.
                    stopWorker();
                }
            });
        } catch (RejectedExecutionException closed) {
            // The client is closed, so there is nothing to warm up for.
        }
    }

    private static void send(CompileRequest request, Worker to) throws IOException {
        DataOutputStream out = new DataOutputStream(to.child().process().getOutputStream());
        request.write(out);
        out.flush();
    }

    private synchronized Worker ensureWorker() throws IOException {
        if (executor.isShutdown()) {
            throw new IOException("Galley is stopping");
        }
        if (worker == null || !worker.child().process().isAlive()) {
            List<String> options = List.of("-XX:TieredStopAtLevel=1", "-Xss8m", "-Duser.language=en");
            ChildProcess child = WorkerJvm.start(
                    CompileWorker.class, options, tempDirectory.newRunDirectory(0), ChildProcess.StreamMode.SEPARATE);
            OutputBuffer stderr = OutputBuffer.withoutListener();
            DaemonThreads.start("errors", () -> drain(child.process().getErrorStream(), stderr));
            worker = new Worker(child, stderr);
        }
        return worker;
    }

    private static void drain(InputStream from, OutputBuffer to) {
        byte[] buffer = new byte[4096];
        try (from) {
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                to.append(buffer, count);
            }
        } catch (IOException killed) {
            // The worker was killed, which ends its output.
        }
    }

    private synchronized void stopWorker() {
        if (worker != null) {
            worker.child().kill();
            worker = null;
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
        stopWorker();
    }
}
