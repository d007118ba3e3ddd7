package dev.galley.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.galley.testing.Await;
import dev.galley.testing.PackagedJar;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases that need a separate process: signals, and mounts and quotas that apply to that process alone. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class ServerIT {
    private static final String POLLS = "so Galley now polls for changes";

    private TestBook book;
    private Process galley;
    private int port;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "First");
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (galley != null) {
            galley.destroyForcibly().waitFor();
        }
    }

    @Test
    void sigtermClosesSocketsAndAbortsAZip() throws Exception {
        byte[] film = new byte[24 << 20];
        new Random(1).nextBytes(film);
        book.file("src/film.bin", film);
        start(PackagedJar.command(book, List.of(), "serve", "--port", "0"));
        try (RawSocketClient tab = openTab();
                RawSocketClient zip = new RawSocketClient(port).get("/__galley/export.zip")) {
            assertThat(zip.head()).startsWith("HTTP/1.1 200").contains("chunked");

            galley.destroy();

            assertThat(galley.waitFor(Await.LIMIT.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(galley.exitValue()).isEqualTo(143);
            assertThat(tab.awaitClose()).isEqualTo(1001);
            assertThat(zip.rest().endsWith("\r\n0\r\n\r\n"))
                    .as("the last chunk")
                    .isFalse();
            assertThat(PackagedJar.output(book).lines())
                    .singleElement()
                    .asString()
                    .startsWith("Serving at");
        }
    }

    @Test
    void sigtermDuringTheFirstFetchLeavesNoFolder() throws Exception {
        Path temp = Files.createDirectory(book.path("../temp"));
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            silent.setSoTimeout((int) Await.LIMIT.toMillis());
            String url = "git://127.0.0.1:" + silent.getLocalPort() + "/r.git";
            galley = PackagedJar.command(book, List.of("-Djava.io.tmpdir=" + temp), "serve", "-p", "0", "--git", url)
                    .start();
            try (Socket git = silent.accept()) {
                assertThat(git.getInputStream().read()).isNotNegative();
                assertThat(temp).isDirectoryContaining("glob:**/galley-git*");

                galley.destroy();

                assertThat(galley.waitFor(Await.LIMIT.toSeconds(), TimeUnit.SECONDS))
                        .isTrue();
                assertThat(temp).isEmptyDirectory();
                assertThat(PackagedJar.output(book).lines()).containsExactly("Fetching the repository");
            }
        }
    }

    @Test
    void onAReadOnlyMountWithoutEventsAnEditIsStillPushed() throws Exception {
        Path backDoor = Files.createLink(book.path("../a.md"), book.path("src/a.md"));
        start(serveInNamespaces("mount --bind . \"$PWD\" && cd \"$PWD\" && mount -o remount,bind,ro . && ! [ -w . ]"));
        try (RawSocketClient tab = openTab()) {
            Files.writeString(backDoor, "Second");
            tab.awaitMessage("Second");
            assertThat(PackagedJar.output(book)).contains("src/a.md raised none", POLLS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"max_inotify_watches", "max_inotify_instances"})
    void aUsedUpQuotaIsNoticedAndEditsAreStillPushed(String quota) throws Exception {
        start(serveInNamespaces("echo 1 > /proc/sys/user/" + quota));
        try (RawSocketClient tab = openTab()) {
            book.file("src/a.md", "Second");
            tab.awaitMessage("Second");
            assertThat(PackagedJar.output(book)).containsOnlyOnce(POLLS).contains("limit of inotify");
        }
    }

    /** Serves in new user and mount namespaces, after {@code setUp} has run in them. */
    private ProcessBuilder serveInNamespaces(String setUp) throws InterruptedException {
        List<String> unshare = List.of("unshare", "--user", "--map-root-user", "--mount", "sh", "-c");
        ProcessBuilder trial = PackagedJar.command(book, List.of());
        trial.command().clear();
        trial.command().addAll(unshare);
        trial.command().add(setUp);
        boolean possible;
        try {
            possible = trial.start().waitFor() == 0;
        } catch (IOException noUnshare) {
            possible = false;
        }
        assumeTrue(possible, "this system gives no user namespace in which to run: " + setUp);

        ProcessBuilder serve = PackagedJar.command(book, List.of(), "serve", "--port", "0");
        serve.command().addAll(0, List.of(setUp + " && exec \"$@\"", "sh"));
        serve.command().addAll(0, unshare);
        return serve;
    }

    private void start(ProcessBuilder command) throws IOException {
        galley = command.start();
        Matcher url = Pattern.compile("http://127.0.0.1:(\\d+)/").matcher("");
        Await.until(() -> assertThat(url.reset(PackagedJar.output(book)).find())
                .as(PackagedJar.output(book))
                .isTrue());
        port = Integer.parseInt(url.group(1));
    }

    private RawSocketClient openTab() throws IOException {
        RawSocketClient tab = new RawSocketClient(port).upgrade("a.html");
        tab.head();
        tab.awaitMessage("\"problems\"");
        return tab;
    }
}
