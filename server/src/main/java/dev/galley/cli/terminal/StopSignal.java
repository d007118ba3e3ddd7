package dev.galley.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Gives a long-running command time to close its resources on SIGTERM or Ctrl-C. Open this first, so that it is closed
 * last: after a signal, the process ends when this is closed, or after 1.2 s at the latest.
 */
public final class StopSignal implements AutoCloseable {
    /** Leaves Java time to end within the 2 s that a stop may take. */
    private static final int GRACE_MILLIS = 1200;

    private final CountDownLatch stopRequested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal, "galley-stop");

    private @Nullable Thread interruptible;

    public interface Step<T, E extends Exception> {
        T run() throws E;
    }

    public StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns on a signal, or when the thread is interrupted. */
    public void await() {
        try {
            stopRequested.await();
        } catch (InterruptedException e) {
            // An interrupt is a request to stop. The flag is not restored, because closing has to wait for other
            // threads.
        }
    }

    /** Runs a long step, and interrupts it if a signal arrives. Returns null if the signal cut the step short. */
    public <T, E extends Exception> @Nullable T unlessStopped(Step<T, E> step) throws E {
        try {
            return interruptOnSignal(Thread.currentThread()) ? null : step.run();
        } catch (Exception e) {
            if (stopRequested.getCount() > 0) {
                throw e;
            }
            return null;
        } finally {
            if (interruptOnSignal(null)) {
                // The interrupt flag is cleared, because closing has to wait for other threads.
                Thread.interrupted();
            }
        }
    }

    /** Sets the thread that a signal interrupts, and returns whether a signal has already arrived. */
    private synchronized boolean interruptOnSignal(@Nullable Thread thread) {
        interruptible = thread;
        return stopRequested.getCount() == 0;
    }

    private void onSignal() {
        synchronized (this) {
            stopRequested.countDown();
            if (interruptible != null) {
                interruptible.interrupt();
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
            // The JVM is already shutting down, and the hook is running.
        }
    }
}
