package dev.galley.compatibility;

import static dev.galley.compatibility.Release6235029.JSON;
import static dev.galley.compatibility.Release6235029.STORED;
import static dev.galley.compatibility.Release6235029.TIMEOUT_SECONDS;
import static dev.galley.compatibility.Release6235029.contents;
import static dev.galley.compatibility.Release6235029.html;
import static dev.galley.compatibility.Release6235029.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.compatibility.Release6235029.FinishedCommand;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The commands, flags, variables and routes of release 6235029 are still accepted. This test is never edited: if it
 * fails, mend Galley. It leaves a later release free to add to them, and to reword its messages.
 */
class Release6235029CommandsIT {
    private static final Pattern SERVER_URL = Pattern.compile("(http://localhost:\\d+/draft/)\\s");
    private static final String AUTHORIZATION = "Basic " + Base64.getEncoder().encodeToString("a:b".getBytes(UTF_8));

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Process> servers = new ArrayList<>();
    private Path scratch;
    private Release6235029 release;

    @BeforeEach
    void useScratchFolder(@TempDir Path folder) throws IOException {
        scratch = folder;
        release = new Release6235029(folder);
    }

    @AfterEach
    void stopServers() throws InterruptedException {
        for (Process server : servers) {
            server.destroy();
            if (!server.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                server.destroyForcibly();
            }
        }
    }

    @Test
    void everyFlagIsAccepted() throws Exception {
        for (String line : lines("commands.txt")) {
            FinishedCommand finished = release.run(release.galley(line.split(" ")));

            assertThat(finished.status()).as(line).isEqualTo(2);
            assertThat(finished.err()).as(line).contains("MISSING");
        }
        // The control: a flag that Galley lacks is refused before the folder is looked at.
        assertThat(release.run(release.galley("build", "MISSING", "--no-such-flag"))
                        .err())
                .contains("--no-such-flag")
                .doesNotContain("MISSING");
    }

    @Test
    void initCompletionsHelpAndVersionStillWork() throws Exception {
        release.succeed(release.galley("init", "fresh", "--title", "Neap", "--theme", "--only", "book.toml"));

        assertThat(scratch.resolve("fresh/book.toml")).content(UTF_8).contains("Neap");
        assertThat(release.succeed(release.galley("completions", "bash"))).contains("--dest-dir");
        assertThat(release.succeed(release.galley("completions", "zsh"))).contains("--dest-dir");
        assertThat(release.succeed(release.galley("serve", "--help"))).contains("--port");
        assertThat(release.succeed(release.galley("--version"))).startsWith("galley ");
        assertThat(release.succeed(release.galley("-hV"))).contains("serve");
    }

    @Test
    void everyVariableIsRead() throws Exception {
        for (String variable : lines("environment.txt")) {
            ProcessBuilder serve = release.galley("serve", "MISSING");
            serve.environment().put(variable, "nonsense");

            assertThat(release.run(serve).err()).contains(variable);
        }
    }

    @Test
    void thePreviewKeepsItsRoutesAndShowsTheSavedOutputs() throws Exception {
        Path book = release.copy("tides");
        ProcessBuilder serve = release.galley("serve", "tides");
        serve.environment().put("MDBOOK_BOOK__TITLE", "Neap tables");

        URI root = start(serve);

        assertRoutes("folder", root);
        assertShowsSavedOutputs(root);
        assertThat(Jsoup.parse(send(request(root)).body()).title()).contains("Neap tables");
        assertThat(JSON.readTree(send(request(root.resolve("__galley/status"))).body())
                        .fieldNames())
                .toIterable()
                .contains("pages", "renders", "idle", "clients", "problems");
        assertThat(send(HttpRequest.newBuilder(root)).statusCode()).isEqualTo(401);
        assertThat(send(request(root).header("Origin", "https://docs.example.com"))
                        .statusCode())
                .isEqualTo(200);
        WebSocket socket = client.newWebSocketBuilder()
                .header("Authorization", AUTHORIZATION)
                .buildAsync(
                        URI.create("ws:" + root.getSchemeSpecificPart() + "__galley/live"), new WebSocket.Listener() {})
                .get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        socket.abort();
        stopServers();
        assertThat(release.blocksThatRan()).isEmpty();
        assertThat(contents(book.resolve(".galley/outputs")))
                .isEqualTo(contents(STORED.resolve("tides/.galley/outputs")));
    }

    @Test
    void aRepositoryKeepsItsRoutesAndShowsTheCommittedOutputs() throws Exception {
        Path book = release.copy("tides");
        for (String step : List.of("init -b main", "add --force .", "commit -m Start", "branch draft")) {
            String line = "git -C tides -c user.name=Ada -c user.email=ada@example.com -c commit.gpgsign=false " + step;
            release.succeed(release.command(List.of(line.split(" "))));
        }
        ProcessBuilder serve = release.galley("serve");
        serve.environment().put("GALLEY_GIT", book.toString());

        URI root = start(serve);

        assertRoutes("git", root);
        assertShowsSavedOutputs(root.resolve("branch/draft/"));
        assertThat(release.blocksThatRan()).isEmpty();
    }

    /** Starts a server that is configured by variables alone, and returns the URL that it prints. */
    private URI start(ProcessBuilder serve) throws IOException, InterruptedException {
        serve.environment()
                .putAll(Map.of(
                        "GALLEY_PORT", "0",
                        "GALLEY_HOSTNAME", "localhost",
                        "GALLEY_BASE_PATH", "/draft/",
                        "GALLEY_ALLOW_HOST", "docs.example.com",
                        "GALLEY_AUTH", "a:b"));
        Path log = scratch.resolve("serve.log");
        Process server =
                serve.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        servers.add(server);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (System.nanoTime() - deadline < 0 && !server.waitFor(50, TimeUnit.MILLISECONDS)) {
            Matcher url = SERVER_URL.matcher(new String(Files.readAllBytes(log), UTF_8));
            if (url.find()) {
                URI root = URI.create(url.group(1));
                assertThat(root.getPort()).as("GALLEY_PORT is read").isNotEqualTo(3000);
                return root;
            }
        }
        throw new AssertionError("The server printed no URL: " + Files.readString(log));
    }

    private void assertRoutes(String server, URI root) throws IOException, InterruptedException {
        List<String> routes = lines("routes.txt").stream()
                .filter(line -> line.startsWith(server + " "))
                .toList();
        assertThat(routes).isNotEmpty();
        for (String route : routes) {
            String[] words = route.split(" ");
            HttpRequest.Builder request =
                    request(root.resolve(words[2])).method(words[1], HttpRequest.BodyPublishers.noBody());

            assertThat(send(request).statusCode()).as(route).isEqualTo(Integer.parseInt(words[3]));
        }
    }

    private void assertShowsSavedOutputs(URI root) throws IOException, InterruptedException {
        for (String name : List.of("code/java.html", "code/python.html", "code/shell.html")) {
            List<String> outputs = html(STORED.resolve("tides/public").resolve(name))
                    .select("main .output")
                    .eachText();

            assertThat(outputs).isNotEmpty();
            assertThat(Jsoup.parse(send(request(root.resolve(name))).body()).text())
                    .as(name)
                    .containsSubsequence(outputs);
        }
    }

    private static HttpRequest.Builder request(URI url) {
        return HttpRequest.newBuilder(url).header("Authorization", AUTHORIZATION);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(
                request.timeout(Duration.ofSeconds(TIMEOUT_SECONDS)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
