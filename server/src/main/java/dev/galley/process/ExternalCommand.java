package dev.galley.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.DaemonThreads;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An external program to run to its end. No process that it starts outlives the program or Galley.
 *
 * @param words the program and its arguments. A program whose name has a slash is resolved against the folder, and any
 *     other is looked up on the environment's {@code PATH}.
 * @param environment the program's complete environment
 */
public record ExternalCommand(List<String> words, Path folder, Map<String, String> environment) {
    /** How long to wait for the end of a pipe, which a descendant that has left the process group can hold open. */
    private static final long PIPE_DRAIN_MILLIS = 5000;

    private static final long STALL_POLL_MILLIS = 200;

    /** Quoted text, or one escaped character. Any other backslash stays, as in a Windows path. */
    private static final Pattern QUOTED = Pattern.compile("\"((?:\\\\\"|[^\"])*+)\"|'([^']*+)'|\\\\([ \"'])");

    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)++");

    public enum Termination {
        EXITED,
        TIMED_OUT,
        TOO_MUCH_OUTPUT
    }

    /** How the program ended, and what it printed. The status is meaningful only if the program exited by itself. */
    public record ProcessResult(Termination termination, int status, String stdout, String stderr) {
        public boolean succeeded() {
            return termination == Termination.EXITED && status == 0;
        }
    }

    /**
     * Runs the program with the given input, and waits for its end. Input and output are UTF-8.
     *
     * @param maxOutputBytes how much the program may write to each stream before it is killed
     * @throws NoSuchFileException if there is no such program
     */
    public ProcessResult run(String input, Duration timeout, int maxOutputBytes)
            throws IOException, InterruptedException {
        return run(input, timeout, maxOutputBytes, () -> false);
    }

    /**
     * As {@link #run(String, Duration, int)}, but the program also times out as soon as {@code isStalled} is true.
     *
     * @param isStalled is asked several times a second
     */
    public ProcessResult run(String input, Duration timeout, int maxOutputBytes, BooleanSupplier isStalled)
            throws IOException, InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicBoolean outputExceeded = new AtomicBoolean();
        List<Thread> readers;
        boolean exited;
        int status;
        try (ChildProcess child = ChildProcess.start(words, folder, environment, ChildProcess.StreamMode.SEPARATE)) {
            Process process = child.process();
            Runnable stop = () -> {
                outputExceeded.set(true);
                child.kill();
            };
            DaemonThreads.start("input", () -> writeInput(input, process.getOutputStream()));
            readers = List.of(
                    DaemonThreads.start("output", () -> collect(process.getInputStream(), out, maxOutputBytes, stop)),
                    DaemonThreads.start("errors", () -> collect(process.getErrorStream(), err, maxOutputBytes, stop)));
            exited = awaitExit(process, timeout, isStalled);
            status = exited ? process.exitValue() : -1;
        }
        for (Thread reader : readers) {
            reader.join(PIPE_DRAIN_MILLIS);
        }
        Termination ending = outputExceeded.get()
                ? Termination.TOO_MUCH_OUTPUT
                : exited ? Termination.EXITED : Termination.TIMED_OUT;
        return new ProcessResult(ending, status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The file that would be started, or nothing if the program is not installed. */
    public Optional<Path> findProgram() {
        String program = words.get(0);
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        boolean hasFolder = program.contains("/") || program.contains(File.separator);
        for (String entry : hasFolder ? List.of(".") : List.of(path.split(File.pathSeparator))) {
            for (String suffix : CleanupWatchdog.HAS_POSIX_SHELL ? List.of("") : List.of(".exe", ".cmd", ".bat", "")) {
                try {
                    Path file = folder.resolve(entry).resolve(program + suffix);
                    if (Files.isRegularFile(file) && Files.isExecutable(file)) {
                        return Optional.of(file);
                    }
                } catch (InvalidPathException notThere) {
                    // No file has such a name.
                }
            }
        }
        return Optional.empty();
    }

    private static boolean awaitExit(Process process, Duration timeout, BooleanSupplier isStalled)
            throws InterruptedException {
        long start = System.nanoTime();
        for (long left = timeout.toMillis();
                !process.waitFor(Math.min(left, STALL_POLL_MILLIS), TimeUnit.MILLISECONDS);
                left = timeout.toMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)) {
            if (left <= 0 || isStalled.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private static void writeInput(String input, OutputStream to) {
        try (to) {
            to.write(input.getBytes(UTF_8));
        } catch (IOException notRead) {
            // A program need not read its input.
        }
    }

    private static void collect(InputStream from, ByteArrayOutputStream to, int maxBytes, Runnable onLimitExceeded) {
        byte[] buffer = new byte[1 << 16];
        try (from) {
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                int room = maxBytes - to.size();
                to.write(buffer, 0, Math.min(count, room));
                if (count > room) {
                    onLimitExceeded.run();
                    return;
                }
            }
        } catch (IOException closed) {
            // The program was killed.
        }
    }

    /** Splits a command line into words at the spaces outside quotes. */
    public static List<String> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll(part -> Matcher.quoteReplacement(unquoted(part))))
                .toList();
    }

    private static String unquoted(MatchResult part) {
        return part.group(1) != null
                ? part.group(1).replace("\\\"", "\"")
                : Objects.requireNonNullElse(part.group(2), part.group(3));
    }
}
