package dev.galley.run;

import dev.galley.run.classpath.BookClasspath;
import dev.galley.run.model.Classpath;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.StepFailure;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives each page's script the book's classpath. In the preview, a job waits for the classpath in the page's place. */
final class PageClasspaths {
    private final BookClasspath classpath;
    private final PageJobs jobs;

    /** Stands for the page of the {@link ClasspathJob}. No page has this path. */
    private final Path jobKey;

    private @Nullable ClasspathJob job;

    PageClasspaths(BookClasspath classpath, PageJobs jobs, Path bookRoot) {
        this.classpath = classpath;
        this.jobs = jobs;
        this.jobKey = bookRoot;
    }

    /** The script with its classpath, or with a pending one, in which case {@code reader} goes stale after the wait. */
    PageScript withCurrent(PageScript script, TrackedReader reader) {
        JavaSettings settings = script.javaSettings().orElse(null);
        if (settings == null) {
            return script;
        }
        Classpath current = classpath.current(settings, reader);
        if (current.equals(Classpath.PENDING)) {
            waitInBackground(settings, reader);
        }
        return script.withClasspath(current);
    }

    /** Holds this object's lock, as does the end of the job, so that the reader cannot miss that end. */
    private synchronized void waitInBackground(JavaSettings settings, TrackedReader reader) {
        if (job != null && job.isWaitingFor(settings)) {
            job.trackProgress(reader::dependOn);
            return;
        }
        if (job != null) {
            jobs.cancel(jobKey, job);
        }
        ClasspathJob started = new ClasspathJob(settings);
        job = started;
        started.trackProgress(reader::dependOn);
        jobs.start(jobKey, started, true, () -> {
            classpath.awaitReady(settings, () -> jobs.reportProgress(started));
            finish(started);
        });
    }

    private synchronized void finish(ClasspathJob finished) {
        finished.markFinished();
        jobs.reportFinished(finished);
    }

    /** The script with its classpath. An interrupt gives a classpath that fails, and leaves the thread interrupted. */
    PageScript withAwaited(PageScript script, TrackedReader reader) {
        JavaSettings settings = script.javaSettings().orElse(null);
        try {
            return settings == null ? script : script.withClasspath(classpath.await(settings, reader));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return script.withClasspath(
                    Classpath.failed(new StepFailure(0, "the code was stopped before it had finished", "")));
        }
    }
}
