package dev.galley.serve;

import dev.galley.source.Daemon;

/** Makes a new edition whenever running code has more to show. News that comes meanwhile makes one more. */
final class OutputNews implements AutoCloseable {
    private final Runnable publish;
    private final Log log;
    private long arrived;
    private long shown;
    private boolean closed;

    OutputNews(Runnable publish, Log log) {
        this.publish = publish;
        this.log = log;
    }

    /** Never blocks for long. The thread is started by the first news, as most books have none. */
    synchronized void arrive() {
        if (arrived++ == 0) {
            Daemon.start("outputs", this::show);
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
