package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.cli.terminal.Terminal;
import dev.galley.testing.Await;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init",
                "serve",
                "build",
                "watch",
                "check",
                "test",
                "clean",
                "dump",
                "update",
                "import",
                "completions"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(book.run("--help").clean().out()).contains("  " + command + " ");
        assertThat(book.run(command, "--help").clean().out()).contains("Example", "  galley " + command);
    }

    @ParameterizedTest
    @CsvSource({
        "biuld, no such command: biuld (did you mean build?)",
        "chek src --strict, no such command: chek (did you mean check?)",
        "--verbose publish, no such command: publish",
        "--nope, Unknown option",
        "build --nope, --nope",
        "build nowhere, no such folder",
        "build src/a.md, is not a folder",
        "init src/a.md/x, src/a.md is not a folder",
        "clean nowhere, no such folder",
        "check --format xml, 'is not text, json or github'",
        "test --format xml, 'is not text, json, github or junit'",
        "test --safe, forbids",
        "watch --watcher x, 'is not auto, native or poll'",
        "watch -d src, sources are there",
        "completions, SHELL",
        "completions fish, is not bash or zsh",
        "serve -p 70000, --port",
        "serve -p x, --port"
    })
    void wrongUsageExitsWithTwo(String line, String mentioned) {
        assertThat(book.run(line.split(" ")).exited(2).err())
                .startsWith("galley: error: ")
                .contains(mentioned)
                .doesNotContain("\tat ");
    }

    @Test
    void aPortThatWasAskedForAndIsInUseIsAnError() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(book.run("serve", "--port", "" + taken.getLocalPort())
                            .exited(2)
                            .err())
                    .contains("port " + taken.getLocalPort(), "in use", "--port");
        }
    }

    @Test
    void withoutAPortTheNextFreeOneIsTakenOnLoopback() {
        try (RunningPreview first = book.start("serve");
                RunningPreview second = book.start("serve")) {
            assertThat(first.url("")).startsWith("http://127.0.0.1:30");
            assertThat(second.port()).isGreaterThan(first.port());
            assertThat(second.get("").main()).isEqualTo("A");
        }
    }

    @Test
    void openStartsTheBrowserAtTheUrl() {
        book.file("../browser", "#!/bin/sh\necho \"$1\" > \"$0.url\"\n")
                .environment("BROWSER", book.path("../browser").toString());
        assertThat(book.path("../browser").toFile().setExecutable(true)).isTrue();
        try (RunningPreview served = book.serve("--open")) {
            Await.until(() -> assertThat(book.path("../browser.url")).exists().hasContent(served.url("")));
        }
    }

    @Test
    void progressShowsOnATerminalAndIsClearedAway() {
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), book.root(), Map.of(), true);
        assertThat(Main.run(terminal, "build")).isZero();
        assertThat(err.toString()).contains("Rendering 1/1").endsWith("\r\u001b[K");
    }

    @Test
    void aBooksTextCannotControlTheTerminal() {
        assertThat(book.file("src/a.md", "{{#include \u001b[2J}}")
                        .build()
                        .exited(1)
                        .err())
                .contains("[2J")
                .doesNotContain("\u001b");
    }

    @Test
    void buildingTheSourceFolderAloneNotesTheUnreadSettingsAboveIt() {
        book.settings("[book]\ntitle = 'Above'").chapter("z.md", "z");
        assertThat(book.build("src").succeeded().err()).contains("the book.toml above this folder is not read");
        assertThat(book.delete("src/book").build().succeeded().err()).doesNotContain("book.toml");
    }
}
