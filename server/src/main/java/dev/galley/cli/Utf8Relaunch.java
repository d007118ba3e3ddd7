package dev.galley.cli;

import dev.galley.cli.terminal.ExitCode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Under {@code LANG=C} Java cannot name a file that has a letter outside ASCII, and that is fixed when it starts. The
 * launcher sets a UTF-8 locale; when the jar is run without it, Galley runs itself again in one.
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

    /** The second run, which ends with the first even if that is killed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessHandle.current()
                .parent()
                .ifPresent(first -> first.onExit().thenRun(() -> System.exit(ExitCode.WRONG_USAGE)));
        Main.main(args);
    }
}
