package dev.galley.run;

import dev.galley.source.Dependency;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;

/**
 * One run of a page's code, together with what the page shows until the run has finished. A {@code galley-run} thread
 * does the work while rendering threads ask what to show. The job's lock guards its state.
 */
abstract sealed class Job permits RunJob, ProgramJob, ClasspathJob {
    private final CountDownLatch finishedLatch = new CountDownLatch(1);
    private OutputVersion outputVersion = new OutputVersion();

    /** What a page that was rendered from an unfinished job depends on. It goes stale when there is more to show. */
    private static final class OutputVersion implements Dependency {
        private volatile boolean superseded;

        @Override
        public boolean isStale() {
            return superseded;
        }
    }

    /** Finishes the job with an error. Does nothing if the job has finished. */
    abstract void abandon(String reason);

    final void markFinished() {
        finishedLatch.countDown();
    }

    final boolean isFinished() {
        return finishedLatch.getCount() == 0;
    }

    final void await() throws InterruptedException {
        finishedLatch.await();
    }

    /** If the job is unfinished, gives {@code dependencies} a dependency that goes stale when there is more to show. */
    final synchronized void trackProgress(Consumer<Dependency> dependencies) {
        if (!isFinished()) {
            dependencies.accept(outputVersion);
        }
    }

    /** Makes every page that was rendered from the outputs so far stale. */
    final synchronized void invalidateOutputs() {
        outputVersion.superseded = true;
        outputVersion = new OutputVersion();
    }
}
