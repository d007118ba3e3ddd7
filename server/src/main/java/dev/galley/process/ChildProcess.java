package dev.galley.process;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A process together with its descendants. All of them are killed when the process exits, when this object is closed,
 * or when Galley ends.
 */
public final class ChildProcess implements AutoCloseable {
    public enum StreamMode {
        /** Standard input, output and error each have a pipe. */
        SEPARATE,
        /** There is no input. Standard output and error share one pipe, which keeps their order. */
        MERGED,
        /**
         * Like {@code MERGED}, with a control input. What Galley writes to the process arrives at the file descriptor
         * named in {@code GALLEY_CONTROL}. That is 3, or 0 on a system with no POSIX shell to redirect it.
         */
        CONTROLLED
    }

    private final Process process;
    private final CleanupWatchdog watchdog;

    @SuppressWarnings("FutureReturnValueIgnored") // Releasing cannot fail.
    private ChildProcess(Process process) throws IOException {
        this.process = process;
        try {
            watchdog = CleanupWatchdog.ofSession(process, () -> killTree(process));
        } catch (IOException e) {
            killTree(process);
            throw e;
        }
        process.onExit().thenRun(watchdog::release);
    }

    /** Throws {@link NoSuchFileException} if the program is not on the environment's {@code PATH}. */
    public static ChildProcess start(
            List<String> commandLine, Path folder, Map<String, String> environment, StreamMode streams)
            throws IOException {
        List<String> command = new ArrayList<>(CleanupWatchdog.SETSID_COMMAND);
        if (streams == StreamMode.CONTROLLED && CleanupWatchdog.HAS_POSIX_SHELL) {
            command.addAll(List.of(CleanupWatchdog.SHELL, "-c", "exec \"$@\" 3<&0 </dev/null", "galley"));
        }
        command.add(new ExternalCommand(commandLine, folder, environment)
                .findProgram()
                .orElseThrow(() -> new NoSuchFileException(commandLine.get(0)))
                .toString());
        command.addAll(commandLine.subList(1, commandLine.size()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(streams != StreamMode.SEPARATE);
        builder.environment().clear();
        builder.environment().putAll(environment);
        // These hold passwords, which a block that prints its environment must not publish.
        builder.environment().keySet().removeAll(Set.of("GALLEY_AUTH", "GALLEY_GIT"));
        if (streams == StreamMode.CONTROLLED) {
            builder.environment().put("GALLEY_CONTROL", CleanupWatchdog.HAS_POSIX_SHELL ? "3" : "0");
        }
        ChildProcess child = new ChildProcess(builder.start());
        if (streams == StreamMode.MERGED) {
            child.process.getOutputStream().close();
        }
        return child;
    }

    public Process process() {
        return process;
    }

    /** Kills through process handles, because {@link Process#destroy} would close the pipes and lose unread output. */
    private static void killTree(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    public void kill() {
        killTree(process);
        watchdog.releaseAndWait();
        CleanupWatchdog.awaitExit(process, CleanupWatchdog.KILL_TIMEOUT);
    }

    @Override
    public void close() {
        kill();
    }
}
