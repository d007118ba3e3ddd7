package dev.galley.export.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.process.ChildProcess;
import dev.galley.run.ansi.AnsiText;
import dev.galley.support.DaemonThreads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a backend's program as mdBook does: in the output's folder, with no time limit, passing on what it prints. */
record BackendProcess(List<String> words, Path folder, Map<String, String> environment) {
    /** How long to wait for the end of a pipe, which a descendant that has left the process group can hold open. */
    private static final long PIPE_DRAIN_MILLIS = 5000;

    /** Returns the exit status. */
    int run(String renderContext, OutputLog log) throws IOException, InterruptedException {
        List<Thread> readers;
        int status;
        try (ChildProcess child = ChildProcess.start(words, folder, environment, ChildProcess.StreamMode.SEPARATE)) {
            Process process = child.process();
            DaemonThreads.start("input", () -> write(renderContext, process.getOutputStream()));
            readers = List.of(
                    DaemonThreads.start("output", () -> relay(process.getInputStream(), log.activity()::info)),
                    DaemonThreads.start("errors", () -> relay(process.getErrorStream(), log.stderr())));
            status = process.waitFor();
        }
        for (Thread reader : readers) {
            reader.join(PIPE_DRAIN_MILLIS);
        }
        return status;
    }

    private static void write(String input, OutputStream to) {
        try (to) {
            to.write(input.getBytes(UTF_8));
        } catch (IOException notRead) {
            // A backend need not read the book, and only its exit status counts.
        }
    }

    private static void relay(InputStream from, Consumer<String> to) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(from, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                to.accept(AnsiText.plain(line));
            }
        } catch (IOException killed) {
            // The program has ended.
        }
    }
}
