package dev.galley.export.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.process.ChildProcess;
import dev.galley.process.CleanupWatchdog;
import dev.galley.support.DaemonThreads;
import dev.galley.support.TempFolders;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A headless Chromium with a profile of its own. Neither outlives this object or Galley. */
final class ChromiumProcess implements AutoCloseable {
    private static final int START_SECONDS = 60;
    private static final Pattern LISTENING =
            Pattern.compile("DevTools listening on (ws://(?:127\\.0\\.0\\.1|\\[::1]):\\d+/[\\w/-]+)");

    private static final List<String> FLAGS = List.of(
            "--headless",
            "--remote-debugging-port=0",
            "--disable-background-networking",
            "--disable-breakpad",
            "--disable-component-update",
            "--disable-default-apps",
            "--disable-dev-shm-usage",
            "--disable-extensions",
            "--disable-gpu",
            "--disable-quic",
            "--disable-sync",
            "--font-render-hinting=none",
            "--hide-scrollbars",
            "--mute-audio",
            "--no-default-browser-check",
            "--no-first-run",
            "--no-pings",
            "--password-store=basic",
            "--use-mock-keychain");

    private final Path profile;
    private final CleanupWatchdog profileWatchdog;
    private final ChildProcess child;
    private final CompletableFuture<URI> endpoint = new CompletableFuture<>();

    private ChromiumProcess(Path profile, CleanupWatchdog profileWatchdog, ChildProcess child) {
        this.profile = profile;
        this.profileWatchdog = profileWatchdog;
        this.child = child;
    }

    /** @param offline whether every host is out of the browser's reach */
    static ChromiumProcess start(Path program, Map<String, String> environment, boolean offline) throws IOException {
        Path profile = Files.createTempDirectory("galley-pdf");
        CleanupWatchdog watchdog = CleanupWatchdog.ofFolder(profile);
        try {
            // Chromium writes its sockets and crash reports outside its profile, unless it is told where.
            Map<String, String> variables = new HashMap<>(environment);
            variables.put("TMPDIR", profile.toString());
            variables.put("BREAKPAD_DUMP_LOCATION", profile.toString());
            ChildProcess child = ChildProcess.start(
                    command(program, profile, offline), profile, variables, ChildProcess.StreamMode.MERGED);
            ChromiumProcess chromium = new ChromiumProcess(profile, watchdog, child);
            DaemonThreads.start("output", chromium::readLog);
            CompletableFuture.delayedExecutor(START_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> chromium.endpoint.completeExceptionally(
                            new IOException("the browser was not ready after " + START_SECONDS + " s")));
            return chromium;
        } catch (IOException e) {
            TempFolders.delete(profile);
            watchdog.releaseAndWait();
            throw e;
        }
    }

    private static List<String> command(Path program, Path profile, boolean offline) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--user-data-dir=" + profile));
        command.addAll(FLAGS);
        // Chromium refuses to start as root with its sandbox on.
        if (profile.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(profile, "unix:uid").equals(0)) {
            command.add("--no-sandbox");
        }
        command.add("--host-resolver-rules=MAP " + (offline ? "*" : SiteResponder.HOST) + " ~NOTFOUND");
        if (offline) {
            command.add("--no-proxy-server");
        }
        command.add("about:blank");
        return command;
    }

    /** The address of the DevTools socket. It fails with Chromium's last words if Chromium ends without opening one. */
    CompletableFuture<URI> endpoint() {
        return endpoint;
    }

    private void readLog() {
        String lastLine = "";
        try (BufferedReader log =
                new BufferedReader(new InputStreamReader(child.process().getInputStream(), UTF_8))) {
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                Matcher listening = LISTENING.matcher(line);
                if (listening.find()) {
                    endpoint.complete(URI.create(listening.group(1)));
                }
                lastLine = line.isBlank() ? lastLine : ": " + line.strip();
            }
        } catch (IOException killed) {
            // The log ends here.
        }
        endpoint.completeExceptionally(new IOException("the browser ended before it was ready" + lastLine));
    }

    @Override
    public void close() {
        child.close();
        TempFolders.delete(profile);
        profileWatchdog.releaseAndWait();
    }
}
