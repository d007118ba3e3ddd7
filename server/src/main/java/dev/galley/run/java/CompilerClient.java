package dev.galley.run.java;

import dev.galley.process.ChildProcess;
import dev.galley.run.jshell.CompileRequest;
import dev.galley.run.jshell.CompileWorker;
import dev.galley.run.jshell.LibraryMessages;
import dev.galley.run.library.LibraryReply;
import dev.galley.run.library.LibraryRequest;
import dev.galley.run.plan.CompileReply;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The client of the book's one {@link CompileWorker}, with a least-recently-used cache of its replies. All requests go
 * through the single {@code galley-java-compiler} thread, so a cancelled run never leaves half a message in the pipe.
 * This object's lock guards the cache and the reference to the worker.
 */
final class CompilerClient implements AutoCloseable {
    private static final int MAX_CACHED_REPLIES = 512;
    private static final Duration MAX_TURN = Duration.ofSeconds(1);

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

    /** The requests for a page without its blocks, and for each of its blocks. */
    record PageRequests(CompileRequest empty, List<CompileRequest> blocks) {}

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

    /**
     * Compiles the library. If the page's blocks are not cached for the result, as after a change of the API, they are
     * compiled in the same turn. All pages then need the compiler at once, and the open page, which asks first, would
     * otherwise take turns with the others.
     */
    LibraryReply compile(LibraryRequest request, Function<LibraryReply.Compiled, PageRequests> page, Duration timeout)
            throws IOException, InterruptedException {
        AtomicBoolean isAwaited = new AtomicBoolean(true);
        Future<LibraryReply> reply = executor.submit(() -> {
            LibraryReply library = exchange(request);
            List<CompileRequest> blocks = library instanceof LibraryReply.Compiled compiled
                    ? page.apply(compiled).blocks()
                    : List.of();
            if (!blocks.isEmpty() && cached(blocks.get(0)).isEmpty()) {
                noteEditedBlock(blocks.get(0));
                long start = System.nanoTime();
                cacheAll(blocks, () -> isAwaited.get() && System.nanoTime() - start < MAX_TURN.toNanos());
            }
            return library;
        });
        try {
            return await(reply, timeout);
        } finally {
            isAwaited.set(false);
        }
    }

    /** Compiles the blocks that a run would reach, for as long as {@code goOn} holds. */
    private void cacheAll(List<CompileRequest> blocks, BooleanSupplier goOn) throws IOException {
        for (int i = 0; i < blocks.size() && goOn.getAsBoolean(); i++) {
            CompileRequest block = blocks.get(i);
            Optional<CompileReply> known = cached(block);
            if ((known.isPresent() ? known.get() : exchange(block)) instanceof CompileReply.Rejected rejected
                    && (block.purpose() == CompileRequest.Purpose.SHARED
                            || !rejected.setting().isEmpty())) {
                return;
            }
        }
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
    void warmUpForLibraryEdit(LibraryRequest library, Function<LibraryReply.Compiled, PageRequests> page) {
        inBackground(() -> {
            if (executor.getQueue().isEmpty() && exchange(library) instanceof LibraryReply.Compiled compiled) {
                PageRequests requests = page.apply(compiled);
                cacheAll(requests.blocks(), executor.getQueue()::isEmpty);
                sendWarmUp(requests.empty());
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
