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
    /** Requests may come in a burst of this many, and then one for each pause. */
    private static final int BURST = 10;

    static final int PAUSE_SECONDS = 5;

    private final RemoteMirror remote;
    private final ActivityLog log;
    private final ScheduledExecutorService threads;
    private final Consumer<Optional<BranchHeads>> listener;
    private final Object fetching = new Object();
    private final AtomicBoolean asked = new AtomicBoolean();
    private final AtomicInteger underWay = new AtomicInteger();
    private volatile Instant lastFetched = Instant.now();
    private volatile boolean failing;
    private double allowance = BURST;
    private long allowanceAt = System.nanoTime();

    /** @param listener told of every fetch, one at a time; given nothing if it failed */
    FetchScheduler(
            RemoteMirror remote,
            ScheduledExecutorService threads,
            Consumer<Optional<BranchHeads>> listener,
            ActivityLog log) {
        this.remote = remote;
        this.threads = threads;
        this.listener = listener;
        this.log = log;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A fetch reports its own faults.
    void repeat(Duration every) {
        threads.scheduleWithFixedDelay(this::soon, every.toMillis(), every.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Returns false if there have been too many requests. Those that come during one fetch share the next. */
    boolean request() {
        synchronized (this) {
            long now = System.nanoTime();
            allowance = Math.min(BURST, allowance + (now - allowanceAt) / (PAUSE_SECONDS * 1e9));
            allowanceAt = now;
            if (allowance < 1) {
                return false;
            }
            allowance--;
        }
        soon();
        return true;
    }

    private void soon() {
        if (!asked.getAndSet(true)) {
            underWay.incrementAndGet();
            threads.execute(this::fetch);
        }
    }

    boolean isQuiet() {
        return underWay.get() == 0;
    }

    /** When the last fetch succeeded, if one has failed since. */
    Optional<Instant> staleSince() {
        return failing ? Optional.of(lastFetched) : Optional.empty();
    }

    private void fetch() {
        synchronized (fetching) {
            asked.set(false);
            try {
                Faults.guard(() -> listener.accept(attempt()), log::fault);
            } finally {
                underWay.decrementAndGet();
            }
        }
    }

    private Optional<BranchHeads> attempt() {
        try {
            BranchHeads heads = remote.fetch();
            lastFetched = Instant.now();
            if (failing) {
                log.info("The repository can be reached again.");
            }
            failing = false;
            return Optional.of(heads);
        } catch (GitException e) {
            if (!failing && !threads.isShutdown()) {
                log.info(e.getMessage() + " (the last state stays up)");
            }
            failing = true;
            return Optional.empty();
        }
    }
}
