package dev.galley.run;

import dev.galley.support.DaemonThreads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tells the preview that jobs have more to show: at once after a quiet spell, and then at most 20 times a second. */
final class OutputThrottle {
    private static final long PAUSE_MILLIS = 50;

    private final Runnable onChange;
    private final Set<RunJob> changed = new HashSet<>();
    private boolean active;

    OutputThrottle(Runnable onChange) {
        this.onChange = onChange;
    }

    synchronized void notifyThrottled(RunJob job) {
        changed.add(job);
        if (!active) {
            active = true;
            DaemonThreads.start("output-news", this::repeat);
        }
    }

    void notifyImmediately(RunJob job) {
        job.invalidateOutputs();
        onChange.run();
    }

    private void repeat() {
        for (List<RunJob> jobs = take(); !jobs.isEmpty(); jobs = take()) {
            jobs.forEach(RunJob::invalidateOutputs);
            onChange.run();
            try {
                TimeUnit.MILLISECONDS.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A job that is done has announced that itself. */
    private synchronized List<RunJob> take() {
        List<RunJob> jobs = changed.stream().filter(job -> !job.isFinished()).toList();
        changed.clear();
        active = !jobs.isEmpty();
        return jobs;
    }
}
