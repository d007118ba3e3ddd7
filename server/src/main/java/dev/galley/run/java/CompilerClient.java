package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileReply;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.jshell.CompileWorker;
import dev.galley.run.jshell.LibraryMessages;
import dev.galley.run.library.LibraryReply;
import dev.galley.run.library.LibraryRequest;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.OutputBuffer;
import dev.galley.support.DaemonThreads;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The client of the book's one {@link CompileWorker}, with a least-recently-used cache of its replies. All requests go
 * through the single {@code galley-java-compiler} thread, so a cancelled run never leaves half a message in the pipe.
 * This object's lock guards the cache and the reference to the worker.
 */
final class CompilerClient implements AutoCloseable {
    private static final int MAX_CACHED_REPLIES = 512;

    private final BookTempDirectory tempDirectory;
    private final ThreadPoolExecutor executor = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> DaemonThreads.create("java-compiler", work));
    private final Map<CompileRequest, CompileReply> replyCache = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Worker worker;
    private volatile @Nullable CompileRequest lastEditedBlock;

    private record Worker(ChildProcess child, OutputBuffer stderr) {}

    private interface Message {
        void write(DataOutputStream out) throws IOException;
    }

    private interface ReplyReader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private interface WarmUp {
        void run() throws IOException;
    }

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

    Path book() {
        return tempDirectory.book();
    }

    CompileReply compile(CompileRequest request, Duration timeout) throws IOException, InterruptedException {
        return await(executor.submit(() -> exchange(request)), timeout);
    }

    LibraryReply compile(LibraryRequest request, Duration timeout) throws IOException, InterruptedException {
        return await(executor.submit(() -> exchange(request)), timeout);
    }

    private <T> T await(Future<T> reply, Duration timeout) throws IOException, InterruptedException {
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
        CompileReply reply = exchange(request::write, CompileReply::read);
        cache(request, reply);
        return reply;
    }

    private LibraryReply exchange(LibraryRequest request) throws IOException {
        return exchange(out -> LibraryMessages.write(out, request), LibraryMessages::readReply);
    }

    private <T> T exchange(Message request, ReplyReader<T> reader) throws IOException {
        Worker current = ensureWorker();
        try {
            send(request, current);
            return reader.read(new DataInputStream(current.child().process().getInputStream()));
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

    /** Prepares the worker for another edit of the block that was edited last. Returns without waiting. */
    void warmUpForEdit(CompileRequest emptyPage) {
        inBackground(() -> sendWarmUp(emptyPage));
    }

    /**
     * As {@link #warmUpForEdit}, but first prepares for an edit of the library, by compiling the library and caching the
     * page's blocks. It stops when another request is waiting.
     */
    void warmUpForLibraryEdit(
            LibraryRequest library,
            Function<LibraryReply.Compiled, CompileRequest> emptyPage,
            Function<CompileRequest, List<CompileRequest>> blocks) {
        inBackground(() -> {
            if (executor.getQueue().isEmpty() && exchange(library) instanceof LibraryReply.Compiled compiled) {
                for (CompileRequest block : blocks.apply(emptyPage.apply(compiled))) {
                    if (!executor.getQueue().isEmpty()) {
                        return;
                    }
                    Optional<CompileReply> known = cached(block);
                    if ((known.isPresent() ? known.get() : exchange(block)) instanceof CompileReply.Rejected
                            && block.purpose() == CompileRequest.Purpose.SHARED) {
                        break;
                    }
                }
                sendWarmUp(emptyPage.apply(compiled));
            }
        });
    }

    private void sendWarmUp(CompileRequest emptyPage) throws IOException {
        CompileRequest last = lastEditedBlock;
        CompileRequest request = last == null
                ? emptyPage
                : emptyPage.with(last.purpose(), last.blocks()).warmUpForLastBlock();
        send(request::write, ensureWorker());
    }

    private void inBackground(WarmUp warmUp) {
        try {
            executor.execute(() -> {
                try {
                    warmUp.run();
                } catch (IOException e) {
                    // The next compilation tries again, and can report the failure at a block.
                    stopWorker();
                }
            });
        } catch (RejectedExecutionException closed) {
            // The client is closed, so there is nothing to warm up for.
        }
    }

    private static void send(Message request, Worker to) throws IOException {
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
