package dev.galley.run;

import dev.galley.support.DaemonThreads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Tells the preview that jobs have more output to show. The first change after a quiet period is reported at once, and
 * later changes at most 20 times a second. This object's lock guards its state, and is not held during a report.
 */
final class OutputThrottle {
    private static final long INTERVAL_MILLIS = 50;

    private final Runnable onChange;
    private final Set<RunJob> changedJobs = new HashSet<>();
    private boolean threadRunning;

    OutputThrottle(Runnable onChange) {
        this.onChange = onChange;
    }

    synchronized void notifyThrottled(RunJob job) {
        changedJobs.add(job);
        if (!threadRunning) {
            threadRunning = true;
            DaemonThreads.start("output-throttle", this::notifyUntilQuiet);
        }
    }

    void notifyImmediately(RunJob job) {
        job.invalidateOutputs();
        onChange.run();
    }

    private void notifyUntilQuiet() {
        for (List<RunJob> jobs = takeChangedJobs(); !jobs.isEmpty(); jobs = takeChangedJobs()) {
            jobs.forEach(RunJob::invalidateOutputs);
            onChange.run();
            try {
                TimeUnit.MILLISECONDS.sleep(INTERVAL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Leaves out finished jobs, because their end is reported through {@link #notifyImmediately}. */
    private synchronized List<RunJob> takeChangedJobs() {
        List<RunJob> jobs =
                changedJobs.stream().filter(job -> !job.isFinished()).toList();
        changedJobs.clear();
        threadRunning = !jobs.isEmpty();
        return jobs;
    }
}
