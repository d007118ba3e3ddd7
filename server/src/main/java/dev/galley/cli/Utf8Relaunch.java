package dev.galley.cli;

import dev.galley.cli.terminal.ExitCode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Under {@code LANG=C}, Java cannot open a file whose name is not ASCII, and the encoding cannot be changed once the
 * JVM has started. The launcher sets a UTF-8 locale. When the jar is run without the launcher, Galley starts itself
 * again in such a locale.
 */
final class Utf8Relaunch {
    private static final String LOCALE = "C.UTF-8";

    private Utf8Relaunch() {}

    static boolean isNeeded() {
        return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                && !LOCALE.equals(System.getenv("LC_ALL"));
    }

    /** Returns the exit status. */
    static int run(String[] args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Utf8Relaunch.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("LC_ALL", LOCALE);
        Process child = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        return child.waitFor();
    }

    /** The entry point of the relaunched process, which exits when its parent does, even if the parent is killed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessHandle.current()
                .parent()
                .ifPresent(first -> first.onExit().thenRun(() -> System.exit(ExitCode.WRONG_USAGE)));
        Main.main(args);
    }
}
