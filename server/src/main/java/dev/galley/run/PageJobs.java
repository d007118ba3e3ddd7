package dev.galley.run;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts and stops the latest job of each of a book's pages, and reports the jobs' output. It is thread-safe. */
final class PageJobs implements AutoCloseable {
    private final boolean live;
    private final OutputThrottle throttle;
    private final JobScheduler scheduler = new JobScheduler();
    private final ConcurrentMap<Path, Job> jobs = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** What a job does on its thread. An interruption leaves the job unfinished. */
    @FunctionalInterface
    interface Work {
        void run() throws InterruptedException;
    }

    /** @param live whether {@code onChange} is called when a job has more to show */
    PageJobs(boolean live, Runnable onChange) {
        this.live = live;
        this.throttle = new OutputThrottle(onChange);
    }

    /** Gives the page the job that {@code choose} returns for its present job. One thread at a time chooses. */
    <J extends Job> J update(Path page, Class<J> type, Function<@Nullable J, J> choose) {
        return type.cast(Objects.requireNonNull(
                jobs.compute(page, (key, job) -> choose.apply(type.isInstance(job) ? type.cast(job) : null))));
    }

    Optional<Job> find(Path page) {
        return Optional.ofNullable(jobs.get(page));
    }

    /** @param edited whether the job replaces an earlier job, and so goes before the jobs of untouched pages */
    void start(Path page, Job job, boolean edited, Work work) {
        if (closed) {
            abort(job);
        } else {
            scheduler.submit(page, edited, () -> run(job, work));
        }
    }

    private void run(Job job, Work work) {
        try {
            work.run();
        } catch (InterruptedException cancelled) {
            abort(job);
        } catch (RuntimeException | Error e) {
            job.abandon("Galley failed while it ran the code: " + e);
            reportFinished(job);
            throw e;
        }
    }

    /** Waits for the job. An interrupt stops the job, and leaves the calling thread interrupted. */
    void await(Path page, Job job) {
        try {
            job.await();
        } catch (InterruptedException e) {
            stop(page);
            Thread.currentThread().interrupt();
        }
    }

    void reportProgress(Job job) {
        if (live) {
            throttle.notifyThrottled(job);
        }
    }

    void reportFinished(Job job) {
        if (live) {
            throttle.notifyImmediately(job);
        }
    }

    /** Stops a job that is about to be replaced. */
    void cancel(Path page, Job job) {
        scheduler.cancel(page);
        abort(job);
    }

    /**
     * Finishes a job early, which wakes the threads that wait for it and makes stale the pages that show it running.
     */
    private static void abort(Job job) {
        job.abandon("the code was stopped before it had finished");
        job.invalidateOutputs();
    }

    /** Stops and drops the page's job, if it has one. */
    void stop(Path page) {
        Job job = jobs.remove(page);
        if (job != null) {
            cancel(page, job);
        }
    }

    void stopAllExcept(Set<Path> pages) {
        jobs.keySet().stream().filter(page -> !pages.contains(page)).forEach(this::stop);
    }

    void prioritize(Set<Path> pages) {
        scheduler.prioritize(pages);
    }

    boolean isBusy() {
        return scheduler.isBusy() || throttle.isBusy();
    }

    void awaitIdle() throws InterruptedException {
        scheduler.awaitIdle();
        throttle.awaitIdle();
    }

    @Override
    public void close() {
        closed = true;
        stopAllExcept(Set.of());
        scheduler.stop();
    }
}
