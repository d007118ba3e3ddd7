package dev.galley.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.BuildResult;
import dev.galley.CheckResult;
import dev.galley.Diagnostic;
import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.GalleyListener;
import dev.galley.PreviewServer;
import dev.galley.testing.Await;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, from another package, so that only what a user can reach compiles. */
class GalleyTest {
    private TestBook book;
    private Galley galley;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A\n\n[B](b.md)").chapter("b.md", "# B");
        galley = Galley.book(book.root());
    }

    private static HttpResponse<String> get(URI uri) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void buildCountsWhatItWroteAndReadsTheBookAfreshEachTime() throws GalleyException {
        Set<String> steps = ConcurrentHashMap.newKeySet();
        galley.workingDirectory(book.root()).destination(Path.of("public")).listener(new GalleyListener() {
            @Override
            public void progress(String step, int done, int total) {
                steps.add(step);
            }
        });

        BuildResult first = galley.build();

        assertThat(first.exported()).isTrue();
        assertThat(first.destination()).isEqualTo(book.path("public"));
        assertThat(first.pages()).isEqualTo(2);
        assertThat(first.diagnostics()).isEmpty();
        assertThat(first.filesWritten())
                .as("all but the manifest")
                .isEqualTo(book.files("public").size() - 1);
        assertThat(steps).containsExactlyInAnyOrder("Rendering", "Writing");

        book.summary("- [a](a.md)").file("src/a.md", "# Edited").delete("src/b.md");
        BuildResult second = galley.build();

        assertThat(book.read("public/a.html")).contains("Edited");
        assertThat(second.filesDeleted()).isPositive();
        assertThat(second.filesUnchanged()).isPositive();
    }

    @Test
    void whatIsWrongWithTheBookIsAResultAndNotAnException() throws GalleyException {
        book.file("src/a.md", "# A\n\n[B](bb.md)");

        BuildResult refused = galley.strict(true).build();

        assertThat(refused.exported()).isFalse();
        assertThat(refused.filesWritten()).isZero();
        assertThat(book.path("book")).doesNotExist();
        assertThat(refused.diagnostics())
                .extracting(
                        Diagnostic::severity,
                        Diagnostic::kind,
                        Diagnostic::path,
                        Diagnostic::line,
                        Diagnostic::message,
                        Diagnostic::hint)
                .containsExactly(tuple(
                        Diagnostic.Severity.ERROR,
                        "dead-link",
                        "src/a.md",
                        3,
                        "dead link to bb.md",
                        "did you mean b.md?"));
        assertThat(refused.diagnostics().get(0))
                .hasToString("src/a.md:3: error: dead link to bb.md (did you mean b.md?)");
        assertThat(galley.keepGoing(true).build().exported()).isTrue();
    }

    @Test
    void checkJudgesTheBookAndItsExport() throws GalleyException {
        assertThat(galley.check().exportStatus()).isEqualTo(CheckResult.ExportStatus.NONE);
        galley.build();
        assertThat(galley.check().exportStatus()).isEqualTo(CheckResult.ExportStatus.CURRENT);
        assertThat(galley.check().passed()).isTrue();

        book.file("src/b.md", "[top](a.md#gone)");
        CheckResult result = galley.check();

        assertThat(result.passed()).isFalse();
        assertThat(result.pages()).isEqualTo(2);
        assertThat(result.exportStatus()).isEqualTo(CheckResult.ExportStatus.STALE);
        assertThat(result.counts()).isEqualTo(Map.of("dead-anchor", 1, "stale-export", 1));
        assertThat(galley.only("src/a.md").check().passed()).isTrue();
    }

    @Test
    void serveIsLiveUntilItIsClosed() throws Exception {
        List<Diagnostic> heard = new CopyOnWriteArrayList<>();
        galley.port(0).basePath("docs").listener(new GalleyListener() {
            @Override
            public void diagnostic(Diagnostic diagnostic) {
                heard.add(diagnostic);
            }
        });
        PreviewServer server = galley.serve();
        URI page = server.uri().resolve("a.html");
        try (server) {
            assertThat(page.getPath()).isEqualTo("/docs/a.html");
            assertThat(get(page).body()).contains("href=\"b.html\"");

            book.file("src/a.md", "Edited, with a [dead link](gone.md).");

            Await.until(() -> assertThat(get(page).body()).contains("Edited"));
            Await.until(() -> assertThat(heard).extracting(Diagnostic::kind).containsExactly("dead-link"));
        }
        server.close();
        assertThatThrownBy(() -> get(page)).isInstanceOf(IOException.class);
    }

    @Test
    void aServerKeepsTheJvmRunningUntilItIsClosed() throws Exception {
        // A thread belongs to the group of the thread that starts it, so this group collects the server's threads.
        ThreadGroup group = new ThreadGroup("server");
        FutureTask<PreviewServer> start = new FutureTask<>(galley.port(0)::serve);
        Thread caller = new Thread(group, start);
        caller.start();
        caller.join();

        try (PreviewServer server = start.get()) {
            assertThat(threadsOf(group)).anyMatch(thread -> !thread.isDaemon());
            assertThat(get(server.uri()).statusCode()).isEqualTo(200);
        }

        Await.until(() -> assertThat(threadsOf(group)).allMatch(Thread::isDaemon));
    }

    private static List<Thread> threadsOf(ThreadGroup group) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> group.equals(thread.getThreadGroup()))
                .toList();
    }

    @Test
    void nullIsRefusedAtOnceAndNeverMeansTheDefault() {
        List<Runnable> mistakes = List.of(
                () -> Galley.book(null),
                () -> galley.git(null),
                () -> galley.destination(null),
                () -> galley.hostname(null),
                () -> galley.listener(null),
                () -> galley.allowRead(null),
                () -> galley.watcher(null));

        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(NullPointerException.class));
    }

    @Test
    void aMkDocsSiteIsNamedByItsSettingsFileAndReadsTheGivenEnvironment() throws GalleyException {
        book.file("web/mkdocs.yml", "site_name: !ENV NAME\n").file("web/docs/a.md", "#A");

        BuildResult result = Galley.book(book.path("web/mkdocs.yml"))
                .environment(Map.of("NAME", "Tides"))
                .build();

        assertThat(result.destination()).isEqualTo(book.path("web/site"));
        assertThat(book.read("web/site/a/index.html")).contains("<title>A - Tides</title>");
    }

    @Test
    void aWrongRequestIsAnExceptionWithAMessageForTheUser() throws Exception {
        assertThatThrownBy(() -> Galley.book(Path.of("nowhere"))
                        .workingDirectory(book.root())
                        .check())
                .isInstanceOf(GalleyException.class)
                .hasMessage("nowhere: no such folder");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> galley.port(taken.getLocalPort()).serve())
                    .isInstanceOf(GalleyException.class)
                    .hasMessageStartingWith("cannot listen on 127.0.0.1");
        }
    }

    @Test
    void aValueThatCannotBeRightIsRefusedAtOnce() {
        List<Runnable> mistakes = List.of(
                () -> galley.only(" "),
                () -> galley.port(70_000),
                () -> galley.basePath("/a/../b"),
                () -> galley.allowHost("https://example.com"),
                () -> galley.auth("ann", ""),
                () -> galley.auth("ann:x", "secret"),
                () -> galley.fetchEvery(Duration.ZERO));
        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(IllegalArgumentException.class));
    }
}
