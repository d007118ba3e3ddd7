package dev.galley.process;

import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Kills processes or deletes a folder, even if Galley itself is killed. The watchdog is a shell that reads a pipe from
 * Galley, and cleans up when the pipe closes. That happens when the watchdog is released or Galley ends. On a system
 * without a POSIX shell it is a shutdown hook instead, which does not run if Galley is killed.
 */
public final class CleanupWatchdog {
    /** How long to wait for a process that has been killed. */
    static final Duration KILL_TIMEOUT = Duration.ofSeconds(5);

    static final String SHELL = "/bin/sh";
    static final boolean HAS_POSIX_SHELL = Files.isExecutable(Path.of(SHELL));

    /**
     * The prefix that makes a command the leader of its own session, without changing its process id. Perl is the
     * fallback because macOS has no {@code setsid}.
     */
    static final List<String> SETSID_COMMAND = Stream.of(
                    List.of("/usr/bin/setsid"),
                    List.of("/bin/setsid"),
                    List.of("/run/current-system/sw/bin/setsid"),
                    List.of("/usr/bin/perl", "-MPOSIX", "-e", "setsid; exec {$ARGV[0]} @ARGV", "--"))
            .filter(command -> Files.isExecutable(Path.of(command.get(0))))
            .findFirst()
            .orElse(List.of());

    private final @Nullable Process shell;
    private final Thread shutdownHook;

    private CleanupWatchdog(String script, String argument, Runnable fallback) throws IOException {
        shutdownHook = new Thread(fallback);
        if (HAS_POSIX_SHELL) {
            List<String> command = new ArrayList<>(SETSID_COMMAND);
            command.addAll(List.of(SHELL, "-c", "trap '' HUP INT TERM; read -r end; " + script, "galley", argument));
            shell = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } else {
            shell = null;
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        }
    }

    /**
     * A watchdog that kills the leader's process group and the other groups in its session. Programs such as
     * {@code timeout} create such groups.
     */
    static CleanupWatchdog ofSession(Process leader, Runnable fallback) throws IOException {
        return new CleanupWatchdog(
                "kill -s KILL -- \"-$1\"; pkill -KILL -s \"$1\"", Long.toString(leader.pid()), fallback);
    }

    /** A watchdog that deletes a folder. It tries a second time, in case a dying process was still writing there. */
    public static CleanupWatchdog ofFolder(Path folder) throws IOException {
        return new CleanupWatchdog(
                "rm -rf -- \"$1\" || { sleep 1; chmod -R u+rwx -- \"$1\"; rm -rf -- \"$1\"; }",
                folder.toString(),
                () -> TempFolders.delete(folder));
    }

    /** Starts the clean-up without waiting for it. Further calls do nothing. */
    void release() {
        try {
            if (shell == null) {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            } else {
                shell.getOutputStream().close();
            }
        } catch (IOException | IllegalStateException alreadyUnderWay) {
            // The shell has gone, or the hook is running.
        }
    }

    public void releaseAndWait() {
        release();
        if (shell != null) {
            awaitExit(shell, KILL_TIMEOUT);
        }
    }

    /** Waits for a process to exit, even if the calling thread has already been interrupted. */
    public static void awaitExit(Process process, Duration timeout) {
        boolean interrupted = Thread.interrupted();
        try {
            process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
