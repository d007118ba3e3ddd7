package dev.galley.run.execute;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.run.plan.ExecutionPlan;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The standard output or error of the blocks. A trace that {@link Throwable#printStackTrace} writes to it, as for an
 * uncaught exception in any thread, is replaced by the trace of {@link StackTraceFormatter}. That method passes the
 * exception itself to {@link #println(Object)}, and then each further line as a string.
 */
final class BlockPrintStream extends PrintStream {
    private final Map<String, ExecutionPlan.BlockLine> origins;

    BlockPrintStream(FileDescriptor descriptor, Map<String, ExecutionPlan.BlockLine> origins) {
        super(new FileOutputStream(descriptor), true, UTF_8);
        this.origins = origins;
    }

    @Override
    public void println(@Nullable Object value) {
        boolean mayBeTrace = value instanceof Throwable
                || (value instanceof String line && (line.startsWith("\t") || line.startsWith("Caused by: ")));
        if (!mayBeTrace || !isCalledByThrowable()) {
            println(String.valueOf(value));
        } else if (value instanceof Throwable thrown) {
            print(new StackTraceFormatter(thrown, origins).text());
        }
    }

    /** Writes the line in one piece, which {@link PrintStream} does only if it is not extended. */
    @Override
    public void println(@Nullable String line) {
        print(line + System.lineSeparator());
    }

    private static boolean isCalledByThrowable() {
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(2)
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().startsWith(Throwable.class.getName())));
    }
}
