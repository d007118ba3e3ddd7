package dev.galley.check.examples;

import dev.galley.support.DaemonThreads;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs tasks in order of arrival, one for each processor at a time, on {@code galley-test} threads. */
final class ParallelTasks {
    private static final int STOP_TIMEOUT_SECONDS = 15;

    @FunctionalInterface
    interface Task {
        void run() throws IOException, InterruptedException;
    }

    private ParallelTasks() {}

    /** A task that throws, or an interrupt, interrupts the other tasks. This then waits until they have cleaned up. */
    static void run(List<Task> tasks) throws IOException, InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), work -> DaemonThreads.create("test", work));
        CompletionService<Task> finished = new ExecutorCompletionService<>(threads);
        try {
            tasks.forEach(task -> {
                var unused = finished.submit(() -> {
                    task.run();
                    return task;
                });
            });
            for (int i = 0; i < tasks.size(); i++) {
                finished.take().get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
            threads.awaitTermination(STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS);
        }
    }
}
