package dev.galley.run.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.process.ChildProcess;
import dev.galley.process.CleanupWatchdog;
import dev.galley.support.DaemonThreads;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * A process's output, cut into blocks. A block ends at a line that ends with the mark; if it failed, its line number and
 * a message follow the mark. The mark travels in the same pipe as the output, so whatever wrote before it, be it native
 * code or another process, counts for that block.
 */
public final class ProcessChannel implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Empty stands for the end. Bytes are held as Latin-1, so a character may be split between chunks. */
    private final BlockingQueue<String> chunks = new ArrayBlockingQueue<>(16);

    private final ChildProcess child;
    private final String mark;
    private final Thread reader;
    private String pending = "";
    private boolean ended;

    ProcessChannel(ChildProcess child, String mark) {
        this.child = child;
        this.mark = mark;
        this.reader = DaemonThreads.start("output", this::read);
    }

    /** Text that no program prints by accident, and that needs no escaping in a string literal. */
    static String newMarker() {
        return "@galley-" + Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);
    }

    private void read() {
        byte[] buffer = new byte[1 << 16];
        try {
            try (InputStream in = child.process().getInputStream()) {
                for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                    chunks.put(new String(buffer, 0, count, ISO_8859_1));
                }
            } catch (IOException killed) {
                // That is an end like any other.
            }
            chunks.put("");
        } catch (InterruptedException closed) {
            // Nobody is listening.
        }
    }

    void send(String line) {
        try {
            child.process().getOutputStream().write((line + "\n").getBytes(UTF_8));
            child.process().getOutputStream().flush();
        } catch (IOException gone) {
            // The next read tells how it ended.
        }
    }

    /** Copies the next block's output as it comes. */
    StepExit readStep(OutputBuffer output, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (true) {
            int at = pending.indexOf(mark);
            if (!pass(at >= 0 ? at : pending.length() - (ended ? 0 : startOfMark()), output)) {
                return StepExit.Stopped.tooMuchOutput();
            }
            int end = at < 0 ? -1 : pending.indexOf('\n');
            if (end >= 0) {
                String report = new String(pending.substring(mark.length(), end).getBytes(ISO_8859_1), UTF_8);
                pending = pending.substring(end + 1);
                return ending(report.strip());
            }
            long left = deadline - System.nanoTime();
            if (ended && child.process().waitFor(left, TimeUnit.NANOSECONDS)) {
                return new StepExit.Exited(child.process().exitValue());
            }
            if (ended || left <= 0) {
                return StepExit.Stopped.timedOut(limit);
            }
            receive(left);
        }
    }

    private void receive(long nanos) throws InterruptedException {
        // A process that has left the group can hold the pipe open after the child has exited.
        boolean exited = !child.process().isAlive();
        String chunk = chunks.poll(Math.min(nanos, exited ? 4 * POLL_NANOS : POLL_NANOS), TimeUnit.NANOSECONDS);
        ended = chunk == null ? exited : chunk.isEmpty();
        pending += chunk == null ? "" : chunk;
    }

    /** How many of the last characters could be the start of the mark. */
    private int startOfMark() {
        int at = pending.lastIndexOf(mark.charAt(0));
        return at >= 0 && mark.startsWith(pending.substring(at)) ? pending.length() - at : 0;
    }

    private boolean pass(int count, OutputBuffer output) {
        byte[] bytes = pending.substring(0, count).getBytes(ISO_8859_1);
        pending = pending.substring(count);
        return output.append(bytes, count);
    }

    private static StepExit ending(String report) {
        String[] parts = report.split(" ", 2);
        return parts[0].matches("\\d{1,9}")
                ? new StepExit.Failed(Integer.parseInt(parts[0]), parts.length > 1 ? parts[1] : "")
                : new StepExit.Completed();
    }

    /** Ends a driver's control, and gives it a moment for what blocks have left to do at exit, such as cleaning up. */
    void requestExit() {
        try {
            child.process().getOutputStream().close();
            CleanupWatchdog.awaitExit(child.process(), Duration.ofSeconds(1));
        } catch (IOException gone) {
            // It has exited already.
        }
    }

    public boolean isAlive() {
        return child.process().isAlive();
    }

    @Override
    public void close() {
        child.close();
        reader.interrupt();
    }
}
