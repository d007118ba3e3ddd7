package dev.galley.cli.terminal;

import dev.galley.GalleyException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command that runs until it is stopped close what it has open. Open this first, so that it is closed last: on
 * SIGTERM or Ctrl-C the process ends then, or after 1.2 s.
 */
public final class StopSignal implements AutoCloseable {
    /** Leaves Java time to end within the 2 s that a stop may take. */
    private static final int GRACE_MILLIS = 1200;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal, "galley-stop");

    private @Nullable Thread working;

    public interface Step<T> {
        T run() throws GalleyException;
    }

    public StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns on a signal, or when the thread is interrupted. */
    public void await() {
        try {
            asked.await();
        } catch (InterruptedException e) {
            // The request to stop. It is not set again, because closing has to wait for other threads.
        }
    }

    /** Runs a long step that a signal interrupts. Null if one did. */
    public <T> @Nullable T unlessStopped(Step<T> step) throws GalleyException {
        try {
            return interruptOnSignal(Thread.currentThread()) ? null : step.run();
        } catch (GalleyException | RuntimeException e) {
            if (asked.getCount() > 0) {
                throw e;
            }
            return null;
        } finally {
            if (interruptOnSignal(null)) {
                // Cleared, because closing has to wait for other threads.
                Thread.interrupted();
            }
        }
    }

    /** Returns whether the signal has come already. */
    private synchronized boolean interruptOnSignal(@Nullable Thread thread) {
        working = thread;
        return asked.getCount() == 0;
    }

    private void onSignal() {
        synchronized (this) {
            asked.countDown();
            if (working != null) {
                working.interrupt();
            }
        }
        try {
            closed.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The hook is what asked for this.
        }
    }
}
