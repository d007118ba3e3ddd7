package dev.galley.run;

import dev.galley.support.DaemonThreads;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Decides when jobs run. It runs about one job for each processor, each on its own {@code galley-run} thread, and never
 * two jobs of the same page. Pages that are open or were edited go first and may use extra slots, so they never wait
 * for a slow page that nobody is looking at. This object's lock guards all of its state.
 */
final class JobScheduler {
    private static final int BASE_SLOTS =
            Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));
    private static final long STOP_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final Map<Path, QueuedJob> queued = new LinkedHashMap<>();
    private final Map<Path, Thread> running = new HashMap<>();
    private Set<Path> openPages = Set.of();

    private record QueuedJob(Path page, boolean edited, Runnable work) {}

    /** Queues a job in place of the page's earlier job, which is interrupted if it has started. */
    synchronized void submit(Path page, boolean edited, Runnable work) {
        cancel(page);
        queued.put(page, new QueuedJob(page, edited, work));
        dispatch();
    }

    synchronized void cancel(Path page) {
        queued.remove(page);
        Thread thread = running.get(page);
        if (thread != null) {
            thread.interrupt();
        }
        notifyAll();
    }

    synchronized void prioritize(Set<Path> pages) {
        openPages = Set.copyOf(pages);
        dispatch();
    }

    private int priority(QueuedJob job) {
        return openPages.contains(job.page()) ? 2 : job.edited() ? 1 : 0;
    }

    private void dispatch() {
        List<QueuedJob> ready = queued.values().stream()
                .filter(job -> !running.containsKey(job.page()))
                .sorted(Comparator.comparingInt(this::priority).reversed())
                .toList();
        for (QueuedJob job : ready) {
            if (running.size() < BASE_SLOTS + 2 * priority(job)) {
                queued.remove(job.page());
                running.put(job.page(), DaemonThreads.start("run", () -> execute(job)));
            }
        }
    }

    private void execute(QueuedJob job) {
        try {
            job.work().run();
        } finally {
            onJobEnded(job.page());
        }
    }

    private synchronized void onJobEnded(Path page) {
        running.remove(page);
        dispatch();
        notifyAll();
    }

    synchronized boolean isBusy() {
        return !queued.isEmpty() || !running.isEmpty();
    }

    synchronized void awaitIdle() throws InterruptedException {
        while (isBusy()) {
            wait();
        }
    }

    /** Interrupts every job and waits for its clean-up, even if the calling thread has been interrupted. */
    synchronized void stop() {
        queued.clear();
        running.values().forEach(Thread::interrupt);
        boolean interrupted = false;
        long deadline = System.nanoTime() + STOP_TIMEOUT_NANOS;
        while (isBusy() && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
