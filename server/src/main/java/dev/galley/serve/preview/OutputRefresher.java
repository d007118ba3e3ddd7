package dev.galley.serve.preview;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.support.DaemonThreads;

/** Makes a new edition whenever running code has more to show. News that comes meanwhile makes one more. */
final class OutputRefresher implements AutoCloseable {
    private final Runnable publish;
    private final ActivityLog log;
    private long arrived;
    private long shown;
    private boolean closed;

    OutputRefresher(Runnable publish, ActivityLog log) {
        this.publish = publish;
        this.log = log;
    }

    /** Never blocks for long. The thread is started by the first news, as most books have none. */
    synchronized void arrive() {
        if (arrived++ == 0) {
            DaemonThreads.start("outputs", this::show);
        }
        notifyAll();
    }

    synchronized boolean isPending() {
        return shown < arrived;
    }

    /** Waits until the news so far has been shown, and returns how much there has been. */
    synchronized long await() throws InterruptedException {
        long news = arrived;
        while (shown < news && !closed) {
            wait();
        }
        return news;
    }

    private void show() {
        try {
            for (long news = next(0); news > 0; news = next(news)) {
                try {
                    publish.run();
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                    if (!isClosed()) {
                        log.fault(e);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** 0 once closed. */
    private synchronized long next(long done) throws InterruptedException {
        shown = done;
        notifyAll();
        while (shown == arrived && !closed) {
            wait();
        }
        return closed ? 0 : arrived;
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
