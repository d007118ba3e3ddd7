package dev.galley.serve.branch;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.git.BranchHeads;
import dev.galley.git.GitException;
import dev.galley.git.RemoteMirror;
import dev.galley.support.Faults;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Fetches a remote at intervals and on request, and knows how long it has been out of reach. */
final class FetchScheduler {
    /** Requests are limited by a token bucket of this size, which gains a token every {@link #REFILL_SECONDS}. */
    private static final int MAX_BURST = 10;

    static final int REFILL_SECONDS = 5;

    private final RemoteMirror remote;
    private final ActivityLog log;
    private final ScheduledExecutorService executor;
    private final Consumer<Optional<BranchHeads>> listener;
    private final Object fetchLock = new Object();
    private final AtomicBoolean queued = new AtomicBoolean();
    private final AtomicInteger pending = new AtomicInteger();
    private volatile Instant lastFetched = Instant.now();
    private volatile boolean failing;
    private double tokens = MAX_BURST;
    private long refilledAtNanos = System.nanoTime();

    /** @param listener called after every fetch, one at a time; its argument is empty if the fetch failed */
    FetchScheduler(
            RemoteMirror remote,
            ScheduledExecutorService executor,
            Consumer<Optional<BranchHeads>> listener,
            ActivityLog log) {
        this.remote = remote;
        this.executor = executor;
        this.listener = listener;
        this.log = log;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A fetch reports its own faults.
    void fetchPeriodically(Duration interval) {
        executor.scheduleWithFixedDelay(this::enqueue, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    /**
     * Asks for a fetch, or returns false if there have been too many requests. All the requests that arrive during one
     * fetch share the next fetch.
     */
    boolean tryRequest() {
        synchronized (this) {
            long now = System.nanoTime();
            tokens = Math.min(MAX_BURST, tokens + (now - refilledAtNanos) / (REFILL_SECONDS * 1e9));
            refilledAtNanos = now;
            if (tokens < 1) {
                return false;
            }
            tokens--;
        }
        enqueue();
        return true;
    }

    private void enqueue() {
        if (!queued.getAndSet(true)) {
            pending.incrementAndGet();
            executor.execute(this::fetch);
        }
    }

    boolean isIdle() {
        return pending.get() == 0;
    }

    /** The time of the last successful fetch, if the latest fetch failed. */
    Optional<Instant> staleSince() {
        return failing ? Optional.of(lastFetched) : Optional.empty();
    }

    private void fetch() {
        synchronized (fetchLock) {
            queued.set(false);
            try {
                Faults.guard(() -> listener.accept(tryFetch()), log::fault);
            } finally {
                pending.decrementAndGet();
            }
        }
    }

    private Optional<BranchHeads> tryFetch() {
        try {
            BranchHeads heads = remote.fetch();
            lastFetched = Instant.now();
            if (failing) {
                log.info("The repository can be reached again.");
            }
            failing = false;
            return Optional.of(heads);
        } catch (GitException e) {
            if (!failing && !executor.isShutdown()) {
                log.info(e.getMessage() + " (the last state stays up)");
            }
            failing = true;
            return Optional.empty();
        }
    }
}
