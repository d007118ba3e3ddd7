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
 * Cleans up even if Galley is killed. It is a shell that waits for the end of a pipe from Galley, which comes when the
 * guard is released or Galley is gone. Without a POSIX shell it is a shutdown hook, which a kill skips.
 */
public final class CleanupWatchdog {
    /** How long to wait for a process that has been killed. */
    static final Duration KILL_TIMEOUT = Duration.ofSeconds(5);

    static final String SHELL = "/bin/sh";
    static final boolean HAS_POSIX_SHELL = Files.isExecutable(Path.of(SHELL));

    /** The words that make a command the leader of a new session, with the same process id. macOS has no setsid. */
    static final List<String> SETSID_COMMAND = Stream.of(
                    List.of("/usr/bin/setsid"),
                    List.of("/bin/setsid"),
                    List.of("/run/current-system/sw/bin/setsid"),
                    List.of("/usr/bin/perl", "-MPOSIX", "-e", "setsid; exec {$ARGV[0]} @ARGV", "--"))
            .filter(words -> Files.isExecutable(Path.of(words.get(0))))
            .findFirst()
            .orElse(List.of());

    private final @Nullable Process shell;
    private final Thread hook;

    private CleanupWatchdog(String script, String argument, Runnable fallback) throws IOException {
        hook = new Thread(fallback);
        if (HAS_POSIX_SHELL) {
            List<String> command = new ArrayList<>(SETSID_COMMAND);
            command.addAll(List.of(SHELL, "-c", "trap '' HUP INT TERM; read -r end; " + script, "galley", argument));
            shell = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } else {
            shell = null;
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    /** Kills a process group, and the other groups of its session, such as {@code timeout} makes. */
    static CleanupWatchdog ofSession(Process leader, Runnable fallback) throws IOException {
        return new CleanupWatchdog(
                "kill -s KILL -- \"-$1\"; pkill -KILL -s \"$1\"", Long.toString(leader.pid()), fallback);
    }

    /** Deletes a folder; twice if a dying process was still writing there. */
    public static CleanupWatchdog ofFolder(Path folder) throws IOException {
        return new CleanupWatchdog(
                "rm -rf -- \"$1\" || { sleep 1; chmod -R u+rwx -- \"$1\"; rm -rf -- \"$1\"; }",
                folder.toString(),
                () -> TempFolders.delete(folder));
    }

    /** Starts the cleaning up. It may be called again. */
    void release() {
        try {
            if (shell == null) {
                Runtime.getRuntime().removeShutdownHook(hook);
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

    /** Waits also on a thread that has been interrupted. */
    public static void awaitExit(Process process, Duration limit) {
        boolean interrupted = Thread.interrupted();
        try {
            process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
