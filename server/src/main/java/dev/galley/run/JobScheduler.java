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
 * Decides when pages run: one to a processor, and each page one run at a time. A page that is open or was edited goes
 * first, and has places of its own, so that it never waits for a slow page that nobody is looking at.
 */
final class JobScheduler {
    private static final int PLACES =
            Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));
    private static final long STOP_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final Map<Path, QueuedJob> waiting = new LinkedHashMap<>();
    private final Map<Path, Thread> running = new HashMap<>();
    private Set<Path> open = Set.of();

    private record QueuedJob(Path page, boolean edited, Runnable work) {}

    /** Takes the place of the page's earlier work, which is interrupted if it has begun. */
    synchronized void submit(Path page, boolean edited, Runnable work) {
        cancel(page);
        waiting.put(page, new QueuedJob(page, edited, work));
        dispatch();
    }

    synchronized void cancel(Path page) {
        waiting.remove(page);
        Thread thread = running.get(page);
        if (thread != null) {
            thread.interrupt();
        }
        notifyAll();
    }

    synchronized void prioritize(Set<Path> pages) {
        open = Set.copyOf(pages);
        dispatch();
    }

    private int urgency(QueuedJob next) {
        return open.contains(next.page()) ? 2 : next.edited() ? 1 : 0;
    }

    private void dispatch() {
        List<QueuedJob> ready = waiting.values().stream()
                .filter(next -> !running.containsKey(next.page()))
                .sorted(Comparator.comparingInt(this::urgency).reversed())
                .toList();
        for (QueuedJob next : ready) {
            if (running.size() < PLACES + 2 * urgency(next)) {
                waiting.remove(next.page());
                running.put(next.page(), DaemonThreads.start("run", () -> work(next)));
            }
        }
    }

    private void work(QueuedJob next) {
        try {
            next.work().run();
        } finally {
            ended(next.page());
        }
    }

    private synchronized void ended(Path page) {
        running.remove(page);
        dispatch();
        notifyAll();
    }

    synchronized boolean isBusy() {
        return !waiting.isEmpty() || !running.isEmpty();
    }

    synchronized void awaitIdle() throws InterruptedException {
        while (isBusy()) {
            wait();
        }
    }

    /** Interrupts everything and waits for it to clean up, also on a thread that has been interrupted itself. */
    synchronized void stop() {
        waiting.clear();
        running.values().forEach(Thread::interrupt);
        boolean interrupted = false;
        long deadline = System.nanoTime() + STOP_NANOS;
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
