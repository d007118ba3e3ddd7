package dev.galley.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of Maven, which may still be going on. */
record MavenRun(Process process, Path logFile) {
    /** Long enough for a first run, which downloads Maven's default plugins. */
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    String log() throws IOException {
        return new String(Files.readAllBytes(logFile), UTF_8).replaceAll("\u001b\\[\\d*m", "");
    }

    /** Waits for the build to succeed, and returns its log. */
    String passes() throws IOException, InterruptedException {
        return endsWith(0);
    }

    /** Waits for the build to fail, and returns its log. */
    String fails() throws IOException, InterruptedException {
        return endsWith(1);
    }

    private String endsWith(int status) throws IOException, InterruptedException {
        boolean ended = process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        assertThat(ended).as("Maven has ended:%n%s", log()).isTrue();
        assertThat(process.exitValue()).as("the exit status of:%n%s", log()).isEqualTo(status);
        return log();
    }

    /** Waits until the log has a match, and fails at once if Maven ends without one. */
    Matcher awaitLog(Pattern pattern) throws IOException {
        await().atMost(TIMEOUT).untilAsserted(() -> {
            if (process.isAlive()) {
                assertThat(log()).containsPattern(pattern);
            }
        });
        Matcher match = pattern.matcher(log());
        assertThat(match.find()).as("%s is in:%n%s", pattern, log()).isTrue();
        return match;
    }

    /** Waits until the preview serves a page that has the text. */
    void awaitPage(String page, String text) throws IOException {
        URI address = URI.create(awaitLog(Pattern.compile("Serving at (\\S+) ")).group(1));
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            try (InputStream body = address.resolve(page).toURL().openStream()) {
                assertThat(new String(body.readAllBytes(), UTF_8)).contains(text);
            }
        });
    }

    /** Ends Maven with a signal that runs the same shutdown hooks as Ctrl-C, and waits for all its processes to go. */
    void stop() {
        List<ProcessHandle> started = process.descendants().toList();
        assertThat(started).as("the JVMs for Java blocks").isNotEmpty();
        process.destroy();
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(process.isAlive()).isFalse();
            // A process that has ended and that nobody has reaped counts as alive, but has no command.
            assertThat(started).noneMatch(child -> child.info().command().isPresent());
        });
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
