package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.HttpReply;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import okhttp3.Credentials;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A team's server, set up by variables alone. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
    private static final String AUTH = "Authorization";
    private static final String VALID_CREDENTIALS = Credentials.basic("zoë", "open: sesame", UTF_8);

    private TestBook book;
    private RunningPreview served;

    @BeforeAll
    void serve(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("a.md", "# A")
                .chapter("d/README.md", "{{#include ../gone.rs}}\n\n{{#include ../../../outside.txt}}")
                .file("../outside.txt", "out of bounds")
                .file("src/a.txt", "text")
                .environment("GALLEY_PORT", "0")
                .environment("GALLEY_BASE_PATH", "team/our draft")
                .environment("GALLEY_ALLOW_HOST", "Docs.Example.com, bücher.example")
                .environment("GALLEY_AUTH", "zoë:open: sesame");
        served = book.start("serve");
    }

    @AfterAll
    void stop() {
        served.close();
    }

    @Test
    void theBookIsServedBelowTheBasePathAndOtherPathsPointToIt() {
        assertThat(served.url("")).endsWith("/team/our%20draft/");
        assertThat(served.get("", AUTH, VALID_CREDENTIALS).main()).isEqualTo("A");
        assertThat(served.get("d?q=1", AUTH, VALID_CREDENTIALS).headers().get("Location"))
                .isEqualTo("./d/?q=1");
        for (String near : List.of("../../", "../our%20draft")) {
            assertThat(served.get(near, AUTH, VALID_CREDENTIALS).headers().get("Location"))
                    .isEqualTo("/team/our%20draft/");
        }
        for (String outside : List.of("../../a.html", "../../__galley/status", "../our%20drafta.html")) {
            assertThat(served.get(outside, AUTH, VALID_CREDENTIALS).status()).isEqualTo(404);
        }
        assertThat(served.connect("/../../../../__galley/live", AUTH, VALID_CREDENTIALS)
                        .handshake())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a.txt",
                "missing",
                "_galley/contents.js",
                "__galley/status",
                "__galley/export.zip",
                "__galley/health/",
                "d/__galley/health",
                "../../"
            })
    void everyRouteAsksForThePassword(String path) {
        for (String method : List.of("GET", "HEAD", "POST")) {
            HttpReply reply = served.request(method, path);
            assertThat(reply.status()).isEqualTo(401);
            assertThat(reply.headers().get("WWW-Authenticate")).startsWith("Basic realm=");
        }
        assertThat(served.get(path, AUTH, VALID_CREDENTIALS).status()).isIn(200, 302, 404);
    }

    @Test
    void healthNeedsNeitherThePasswordNorTheBasePath() {
        assertThat(served.get("__galley/health").text()).isEqualTo("ok\n");
        assertThat(served.get("../../__galley/health").text()).isEqualTo("ok\n");
    }

    @Test
    void onlyTheRightUserAndPasswordOpenPagesAndSockets() {
        for (String wrong : List.of(
                Credentials.basic("zoë", "open", UTF_8),
                Credentials.basic("zoe", "open: sesame", UTF_8),
                Credentials.basic("zoë", "open: sesame!", UTF_8),
                VALID_CREDENTIALS.replace("Basic", "Bearer"),
                "Basic !",
                "Basic")) {
            assertThat(served.get("a.html", AUTH, wrong).status()).isEqualTo(401);
            assertThat(served.connect("", AUTH, wrong).handshake()).isEqualTo(401);
        }
        assertThat(served.connect("").handshake()).isEqualTo(401);
        assertThat(served.connect("?page=a.html", AUTH, VALID_CREDENTIALS.replace("Basic", "basic"))
                        .nextMain())
                .isEqualTo("A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs.example.com          | https://docs.example.com       | true
            DOCS.example.com.:8443    | https://docs.example.com.:8443 | true
            xn--bcher-kva.example     | http://xn--bcher-kva.example   | true
            192.0.2.7:8080            | http://192.0.2.7:8080          | true
            [::1]:3000                | http://[::1]:3000              | true
            localhost:443             | https://localhost              | true
            docs.example.com          | https://docs.example.com:8443  | true
            127.0.0.1:3000            | https://docs.example.com       | true
            docs.example.com:3000     | http://docs.example.com:3001   | false
            docs.example.com          | https://other.example.com      | false
            localhost:3000            | http://127.0.0.1:3001          | false
            example.com               | http://example.com             | false
            docs.example.com.example  | https://docs.example.com       | false
            192.0.2.7.example         | http://192.0.2.7.example       | false
            """)
    void onePolicyJudgesTheHostAndOriginHeadersOfPagesAndSockets(String host, String origin, boolean accepted) {
        String[] headers = {"Host", host, "Origin", origin, AUTH, VALID_CREDENTIALS};
        HttpReply reply = served.get("a.html", headers);
        assertThat(reply.status()).isEqualTo(accepted ? 200 : 403);
        assertThat(reply.text().contains("--allow-host")).isEqualTo(!accepted);
        assertThat(served.connect("", headers).handshake()).isEqualTo(accepted ? 101 : 403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d/",
                "__galley/status",
                "__galley/live",
                "missing",
                "%",
                "%00",
                "%ff%fe",
                "a b",
                "../../../..",
                "a.txt/x",
                "a.html?%"
            })
    void noAnswerShowsAPathOfThisMachineOrAStackTrace(String path) throws IOException {
        try (RawSocketClient client = new RawSocketClient(served.port())) {
            assertThat(client.get("/team/our%20draft/" + path, AUTH + ": " + VALID_CREDENTIALS, "Connection: close")
                            .rest())
                    .matches("(?s)HTTP/1.1 (200|40[04]|505) .*")
                    .doesNotContain(book.root().getParent().toString(), "Exception", "\tat ", "Jetty", "Javalin");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GALLEY_AUTH, s3cret",
        "GALLEY_AUTH, :s3cret",
        "GALLEY_AUTH, s3cret:",
        "GALLEY_AUTH, ''",
        "GALLEY_BASE_PATH, /a/../b",
        "GALLEY_BASE_PATH, https://example.com/docs/",
        "GALLEY_ALLOW_HOST, 'ok.example,docs.example.com:443'",
        "GALLEY_WATCHER, fast"
    })
    void aBadVariableIsNamedAndAPasswordIsNotShown(String name, String value, @TempDir Path temp) {
        assertThat(TestBook.in(temp)
                        .environment(name, value)
                        .run("serve", "--port", "0")
                        .exited(2)
                        .err())
                .startsWith("galley: error: Invalid value for " + name + ": ")
                .doesNotContain("s3cret");
    }

    @Test
    void aPortInUseIsTracedToItsVariable(@TempDir Path temp) {
        assertThat(TestBook.in(temp)
                        .environment("GALLEY_PORT", String.valueOf(served.port()))
                        .run("serve")
                        .exited(2)
                        .err())
                .contains("GALLEY_PORT is " + served.port());
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, , true", "0.0.0.0, a:b, false", "127.0.0.1, , false"})
    void listeningBeyondLoopbackWithoutAPasswordIsWarnedOf(
            String address, String auth, boolean warned, @TempDir Path temp) {
        TestBook other = TestBook.in(temp).chapter("a.md", "# A");
        if (auth != null) {
            other.environment("GALLEY_AUTH", auth);
        }
        try (RunningPreview open = other.start("serve", "--port", "0", "--hostname", address)) {
            assertThat(open.terminal().matches("(?s).*warning: .*GALLEY_AUTH.*"))
                    .isEqualTo(warned);
        }
    }
}
