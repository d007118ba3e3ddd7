package dev.galley.run.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.process.ChildProcess;
import dev.galley.process.CleanupWatchdog;
import dev.galley.run.model.StepFailure;
import dev.galley.support.DaemonThreads;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the output of a child process into the outputs of its steps. A step's output ends at the marker, a random
 * string that the process prints after each step. The rest of the marker's line reports how the step ended:
 *
 * <ul>
 *   <li>nothing, if the step succeeded;
 *   <li>{@code error LINE MESSAGE}, if it failed with a message;
 *   <li>{@code exit LINE STATUS}, if it failed with only an exit status.
 * </ul>
 *
 * <p>{@code LINE} is the line within the block, or 0. A failure may have further fields, each after a NUL character: the
 * {@link StepExit.Failed#types} with spaces between them, a hint, and then the lines of a detail.
 *
 * <p>The marker travels in the same pipe as the output, so everything written before it belongs to the step, including
 * the output of native code and of other processes.
 *
 * <p>A {@code galley-output} thread reads the pipe into a bounded queue. One thread at a time may use the methods.
 */
public final class ProcessChannel implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final Pattern FAILURE_REPORT = Pattern.compile("(?s)(error|exit) (\\d{1,9}) ?(.*)");

    /**
     * An empty chunk marks the end of the output. A chunk holds bytes as Latin-1 characters, so it does no harm when a
     * UTF-8 sequence is split between two chunks.
     */
    private final BlockingQueue<String> chunks = new ArrayBlockingQueue<>(16);

    private final ChildProcess child;
    private final String marker;
    private final Thread reader;
    private String pending = "";
    private boolean endOfOutput;

    ProcessChannel(ChildProcess child, String marker) {
        this.child = child;
        this.marker = marker;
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
                // The process was killed, which also ends its output.
            }
            chunks.put("");
        } catch (InterruptedException closed) {
            // The channel was closed, so the remaining output is not needed.
        }
    }

    void send(String line) {
        try {
            child.process().getOutputStream().write((line + "\n").getBytes(UTF_8));
            child.process().getOutputStream().flush();
        } catch (IOException gone) {
            // The process has exited, which the next call of readStep reports.
        }
    }

    /** Copies the next step's output to {@code output} as it arrives, and returns how the step ended. */
    StepExit readStep(OutputBuffer output, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (true) {
            int at = pending.indexOf(marker);
            if (!moveToOutput(at >= 0 ? at : pending.length() - (endOfOutput ? 0 : partialMarkerLength()), output)) {
                return StepExit.Stopped.tooMuchOutput();
            }
            int end = at < 0 ? -1 : pending.indexOf('\n');
            if (end >= 0) {
                String report =
                        new String(pending.substring(marker.length(), end).getBytes(ISO_8859_1), UTF_8);
                pending = pending.substring(end + 1);
                return parseReport(report.strip());
            }
            long nanosLeft = deadline - System.nanoTime();
            if (endOfOutput && child.process().waitFor(nanosLeft, TimeUnit.NANOSECONDS)) {
                return new StepExit.Exited(child.process().exitValue());
            }
            if (endOfOutput || nanosLeft <= 0) {
                return StepExit.Stopped.timedOut(timeout);
            }
            receive(nanosLeft);
        }
    }

    private void receive(long nanos) throws InterruptedException {
        // A descendant that has left the process group can hold the pipe open after the child has exited.
        boolean exited = !child.process().isAlive();
        String chunk = chunks.poll(Math.min(nanos, exited ? 4 * POLL_NANOS : POLL_NANOS), TimeUnit.NANOSECONDS);
        endOfOutput = chunk == null ? exited : chunk.isEmpty();
        pending += chunk == null ? "" : chunk;
    }

    /** How many characters at the end of the pending text could be the start of the marker. */
    private int partialMarkerLength() {
        int at = pending.lastIndexOf(marker.charAt(0));
        return at >= 0 && marker.startsWith(pending.substring(at)) ? pending.length() - at : 0;
    }

    private boolean moveToOutput(int count, OutputBuffer output) {
        byte[] bytes = pending.substring(0, count).getBytes(ISO_8859_1);
        pending = pending.substring(count);
        return output.append(bytes, count);
    }

    private static StepExit parseReport(String report) {
        Matcher failure = FAILURE_REPORT.matcher(report);
        if (!failure.matches()) {
            return new StepExit.Completed();
        }
        int line = Integer.parseInt(failure.group(2));
        String[] fields = (failure.group(3) + "\0\0\0").split("\0", 4);
        List<String> types = fields[1].isEmpty() ? List.of() : List.of(fields[1].split(" "));
        String detail = fields[3].replace('\0', '\n').stripTrailing();
        return failure.group(1).equals("exit")
                ? StepExit.Failed.withStatus(line, fields[0]).withTypes(types)
                : new StepExit.Failed(line, fields[0], StepFailure.Cause.DESCRIBED, types, fields[2], detail);
    }

    /** Closes a driver's control input, and waits up to a second for the exit handlers that blocks have registered. */
    void requestExit() {
        try {
            child.process().getOutputStream().close();
            CleanupWatchdog.awaitExit(child.process(), Duration.ofSeconds(1));
        } catch (IOException gone) {
            // The driver has exited already.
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
