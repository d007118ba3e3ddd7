package dev.galley.run;

import dev.galley.support.DaemonThreads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Tells the preview that jobs have more output to show, on a thread that lives only while there is news. The first news
 * after a quiet period and the end of a job are reported at once, and other news at most 20 times a second. News that
 * arrives during a report goes into the next one. This object's lock guards its state, and is not held during a report.
 */
final class OutputThrottle {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Runnable onChange;
    private final Set<Job> changedJobs = new HashSet<>();
    private boolean urgent;
    private boolean reporting;
    private boolean threadRunning;

    OutputThrottle(Runnable onChange) {
        this.onChange = onChange;
    }

    synchronized void notifyThrottled(Job job) {
        changedJobs.add(job);
        if (!threadRunning) {
            startThread();
        }
    }

    synchronized void notifyImmediately(Job job) {
        urgent = true;
        notifyThrottled(job);
        notifyAll();
    }

    /** Whether there is news whose report has not yet returned. */
    synchronized boolean isBusy() {
        return reporting || !changedJobs.isEmpty();
    }

    synchronized void awaitIdle() throws InterruptedException {
        while (isBusy()) {
            wait();
        }
    }

    private void reportUntilQuiet() {
        try {
            for (List<Job> jobs = beginReport(); !jobs.isEmpty(); jobs = beginReport()) {
                jobs.forEach(Job::invalidateOutputs);
                onChange.run();
                endReportAndPause();
            }
        } catch (RuntimeException | Error fault) {
            replaceThread();
            throw fault;
        }
    }

    /** After a listener has failed, later news must still be reported, and whoever waits for it must be woken. */
    private synchronized void replaceThread() {
        reporting = false;
        notifyAll();
        startThread();
    }

    private void startThread() {
        threadRunning = true;
        DaemonThreads.start("output-throttle", this::reportUntilQuiet);
    }

    private synchronized List<Job> beginReport() {
        List<Job> jobs = List.copyOf(changedJobs);
        changedJobs.clear();
        urgent = false;
        reporting = !jobs.isEmpty();
        threadRunning = reporting;
        return jobs;
    }

    private synchronized void endReportAndPause() {
        reporting = false;
        notifyAll();
        long end = System.nanoTime() + INTERVAL_NANOS;
        try {
            while (!urgent && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            // Nothing stops this thread by interruption, and the remaining news still has to be reported.
        }
    }
}
