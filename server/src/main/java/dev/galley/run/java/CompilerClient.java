package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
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
 * The book's one compile worker, and what it has compiled. All talk with it is on one thread, so a run that is cancelled
 * never leaves half a message in the pipe.
 */
final class CompilerClient implements AutoCloseable {
    private static final int REMEMBERED = 512;

    private final BookTempDirectory tempDirectory;
    private final ExecutorService line =
            Executors.newSingleThreadExecutor(work -> DaemonThreads.create("java-compiler", work));
    private final Map<CompileRequest, CompileReply> compiled = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Worker worker;

    private record Worker(ChildProcess child, OutputBuffer complaints) {}

    CompilerClient(BookTempDirectory tempDirectory) {
        this.tempDirectory = tempDirectory;
    }

    synchronized Optional<CompileReply> cached(CompileRequest request) {
        return Optional.ofNullable(compiled.get(request));
    }

    private synchronized void remember(CompileRequest request, CompileReply reply) {
        compiled.put(request, reply);
        if (compiled.size() > REMEMBERED) {
            compiled.remove(compiled.keySet().iterator().next());
        }
    }

    CompileReply compile(CompileRequest request, Duration limit) throws IOException, InterruptedException {
        Future<CompileReply> reply = line.submit(() -> exchange(request));
        try {
            return reply.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (TimeoutException e) {
            stopWorker();
            throw new IOException("it took over " + limit.toSeconds() + " s to compile", e);
        } finally {
            reply.cancel(false);
        }
    }

    private CompileReply exchange(CompileRequest request) throws IOException {
        Worker current = worker();
        try {
            send(request, current);
            CompileReply reply = CompileReply.read(
                    new DataInputStream(current.child().process().getInputStream()));
            remember(request, reply);
            return reply;
        } catch (IOException e) {
            stopWorker();
            String said =
                    current.complaints().text().strip().lines().findFirst().orElse("it gave no reason");
            throw new IOException("the Java compiler stopped: " + said, e);
        }
    }

    /** Starts the worker if need be, and does not wait. */
    void warmUp(CompileRequest request) {
        try {
            line.execute(() -> {
                try {
                    send(request, worker());
                } catch (IOException e) {
                    // The next compilation tries again, and has a block to report it at.
                    stopWorker();
                }
            });
        } catch (RejectedExecutionException closed) {
            // No edit is to come.
        }
    }

    private static void send(CompileRequest request, Worker to) throws IOException {
        DataOutputStream out = new DataOutputStream(to.child().process().getOutputStream());
        request.write(out);
        out.flush();
    }

    private synchronized Worker worker() throws IOException {
        if (line.isShutdown()) {
            throw new IOException("Galley is stopping");
        }
        if (worker == null || !worker.child().process().isAlive()) {
            List<String> options = List.of("-XX:TieredStopAtLevel=1", "-Xss8m", "-Duser.language=en");
            ChildProcess child = WorkerJvm.start(
                    "CompileWorker", options, tempDirectory.newRunDirectory(0), ChildProcess.StreamMode.SEPARATE);
            OutputBuffer complaints = OutputBuffer.withoutListener();
            DaemonThreads.start("errors", () -> drain(child.process().getErrorStream(), complaints));
            worker = new Worker(child, complaints);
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
            // It has nothing more to say.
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
        line.shutdownNow();
        stopWorker();
    }
}
