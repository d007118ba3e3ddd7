package dev.galley.run;

import dev.galley.source.Daemon;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tells the preview that jobs have more to show: at once after a quiet spell, and then at most 20 times a second. */
final class Announcer {
    private static final long PAUSE_MILLIS = 50;

    private final Runnable onChange;
    private final Set<Job> changed = new HashSet<>();
    private boolean active;

    Announcer(Runnable onChange) {
        this.onChange = onChange;
    }

    synchronized void soon(Job job) {
        changed.add(job);
        if (!active) {
            active = true;
            Daemon.start("output-news", this::repeat);
        }
    }

    void now(Job job) {
        job.announce();
        onChange.run();
    }

    private void repeat() {
        for (List<Job> jobs = take(); !jobs.isEmpty(); jobs = take()) {
            jobs.forEach(Job::announce);
            onChange.run();
            try {
                TimeUnit.MILLISECONDS.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A job that is done has announced that itself. */
    private synchronized List<Job> take() {
        List<Job> jobs = changed.stream().filter(job -> !job.isDone()).toList();
        changed.clear();
        active = !jobs.isEmpty();
        return jobs;
    }
}
