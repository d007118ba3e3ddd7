package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.store.SavedOutputs;
import dev.galley.testing.Await;
import dev.galley.testing.HttpReply;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Blocks under {@code galley serve}. A block that must be seen running waits at a gate: it polls for a file that the
 * test creates.
 */
class RunLiveTest {
    private static final String GATE = "until [ -e \"$GATES/%s\" ]; do sleep 0.02; done\n";

    private TestBook book;
    private RunCounter counter;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).environment("GATES", temp.toString());
        counter = new RunCounter(book);
    }

    private void openGate(String gate) {
        book.file("../" + gate, "");
    }

    private static List<String> shown(RunningPreview served) {
        return served.get("a.html").html().select(".result").stream()
                .map(result -> result.attr("data-state") + ":"
                        + result.select(".output").text())
                .toList();
    }

    private static void awaitShown(RunningPreview served, String... results) {
        Await.until(() -> assertThat(shown(served)).containsExactly(results));
    }

    @Test
    void anEditShowsTheOldOutputAtOnceAndThenStreamsTheNewOutput() {
        String first = block("bash run", "echo same");
        book.chapter("a.md", first + block("bash run", "echo old"));
        try (RunningPreview served = book.serve()) {
            String slow = GATE.formatted("1") + "echo part\n" + GATE.formatted("2") + "echo rest";
            book.file("src/a.md", "New prose\n\n" + first + block("bash run", slow));

            awaitShown(served, "done:same", "running:old");
            assertThat(served.get("a.html").main()).contains("New prose");
            assertThat(served.status().get("idle").asBoolean()).isFalse();
            openGate("1");
            awaitShown(served, "done:same", "running:part");
            openGate("2");
            awaitShown(served, "done:same", "done:part\nrest");
            assertThat(served.settle().terminal()).doesNotContain(SavedOutputs.FOLDER);
        }
    }

    @Test
    void anErrorIsFixedOnlyOnceItsBlockHasRunAgain() {
        book.chapter("a.md", block("bash run", "exit 1"));
        try (RunningPreview served = book.serve()) {
            assertThat(served.settle().terminal()).contains("error");

            book.file("src/a.md", block("bash run", GATE.formatted("1") + "echo mended"));
            Await.until(() -> assertThat(served.status().get("problems")).isEmpty());
            assertThat(served.terminal()).doesNotContain("fixed:");

            openGate("1");
            Await.until(() -> assertThat(served.terminal()).contains("fixed: src/a.md"));
        }
    }

    @Test
    void aNewerSaveCancelsTheRunAndSoDoesRemovingTheBlock() {
        book.chapter("a.md", "none");
        try (RunningPreview served = book.serve()) {
            for (String next : List.of(block("bash run", "echo next"), "next")) {
                book.file("src/a.md", block("bash run", "sleep 1000 & echo $$ $!; wait"));
                Await.until(() ->
                        assertThat(shown(served)).singleElement().asString().matches("running:\\d+ \\d+"));
                String ids = shown(served).get(0).substring("running:".length());

                book.file("src/a.md", next);

                Processes.awaitGone(ids);
                assertThat(served.awaitText("a.html", "next").status().get("problems"))
                        .isEmpty();
            }
        }
    }

    @Test
    void editingProseRunsNothingAndAnErrorMovesWithItsLine() {
        String failing = block("bash run", RunCounter.COUNT + GATE.formatted("1") + "false");
        book.chapter("a.md", failing);
        try (RunningPreview served = book.start("serve", "--port", "0")) {
            Await.until(() -> assertThat(counter.runs()).isEqualTo(1));
            book.file("src/a.md", "While it runs\n\n" + failing);
            Await.until(() -> assertThat(served.get("a.html").main()).contains("While it runs"));
            openGate("1");
            assertThat(served.settle().status().at("/problems/0/line").asInt()).isEqualTo(6);

            book.file("src/a.md", "After\n\nit ran\n\n" + failing);

            assertThat(served.awaitText("a.html", "After")
                            .status()
                            .at("/problems/0/line")
                            .asInt())
                    .isEqualTo(8);
            assertThat(counter.runs()).isEqualTo(1);
        }
    }

    @Test
    void aRestartReusesSavedOutputsAndAChangedIncludeFileOrInputRunsThePage() {
        book.file("part.sh", "echo a")
                .file("whole.sh", "echo b")
                .file("data/1.txt", "c")
                .chapter(
                        "a.md",
                        block("bash run", RunCounter.COUNT + "{{#include ../part.sh}}")
                                + block("bash run file=../whole.sh", "")
                                + block("bash run inputs=../data/*.txt", "cat ../data/*"))
                .build()
                .clean();
        try (RunningPreview served = book.serve()) {
            assertThat(shown(served)).containsExactly("done:a", "done:b", "done:c");
            assertThat(counter.runs()).isEqualTo(1);

            book.file("part.sh", "echo A");
            awaitShown(served, "done:A", "done:b", "done:c");
            book.file("whole.sh", "echo B");
            awaitShown(served, "done:A", "done:B", "done:c");
            book.file("data/1.txt", "C");
            awaitShown(served, "done:A", "done:B", "done:C");
            book.file("data/2.txt", "D");
            awaitShown(served, "done:A", "done:B", "done:CD");
        }
    }

    @Test
    void aGeneratedImageIsServedAndTheZipExportWaitsForIt() throws Exception {
        book.chapter(
                "a.md",
                block("bash run", RunCounter.COUNT + GATE.formatted("1") + "printf '<svg/>' > $GALLEY_OUT/a.svg"));
        try (RunningPreview served = book.start("serve", "--port", "0")) {
            Await.until(() -> assertThat(counter.runs()).isEqualTo(1));
            // The server makes two zips at a time, so the refusal of a third shows that two requests are waiting.
            CompletionService<HttpReply> zips = new ExecutorCompletionService<>(request -> new Thread(request).start());
            for (int i = 0; i < 3; i++) {
                var unused = zips.submit(() -> served.get("__galley/export.zip"));
            }
            assertThat(zips.take().get().status()).isEqualTo(503);
            openGate("1");

            Path file = Files.write(
                    book.path("../site.zip"), zips.take().get().body().toByteArray());
            assertThat(zips.take().get().status()).isEqualTo(200);

            String picture =
                    served.settle().get("a.html").html().select("img.artifact").attr("src");
            assertThat(served.get(picture).text()).isEqualTo("<svg/>");
            assertThat(served.get(picture).headers().get("Content-Type")).startsWith("image/svg+xml");
            try (FileSystem entries = FileSystems.newFileSystem(file)) {
                assertThat(Files.readString(entries.getPath("a.html")))
                        .contains(picture)
                        .doesNotContain("Running…");
                assertThat(Files.readString(entries.getPath(picture))).isEqualTo("<svg/>");
            }
        }
    }

    @Test
    void anEditedPageDoesNotWaitForSlowOnes() {
        book.chapter("a.md", "none");
        for (int i = 0; i < 9; i++) {
            book.chapter("slow" + i + ".md", block("bash run", RunCounter.COUNT + "sleep 1000"));
        }
        try (RunningPreview served = book.start("serve", "--port", "0")) {
            Await.until(() -> assertThat(counter.runs()).isGreaterThan(1));
            served.open("a.html");

            book.file("src/a.md", block("bash run", "echo quick"));

            awaitShown(served, "done:quick");
        }
    }

    @Test
    void javaAlwaysGivesWhatAFreshRunWouldAndFollowsItsClasspath() {
        compileLibrary(10);
        String use = block("java run", "x + lib.Lib.n()");
        book.settings("[galley.run.java]\nclasspath = ['target/cl*']")
                .chapter("a.md", block("java run", "int x = 1;\nx") + use);
        try (RunningPreview served = book.serve()) {
            assertThat(shown(served)).containsExactly("done:1", "done:11");

            book.file("src/a.md", block("java run", "\"gone\"") + use);
            Await.until(() -> assertThat(served.terminal())
                    .contains("a.md:6: error: the java block failed: cannot find symbol: variable x"));
            book.file("src/a.md", block("java run", "System.exit(7);"));
            Await.until(() -> assertThat(served.terminal())
                    .contains("a.md:1: error: the java block failed: it exited with status 7"));
            book.file("src/a.md", block("java run", "int x = 2;\nx") + use);
            awaitShown(served, "done:2", "done:12");
            String beforeRebuild = served.settle().terminal();
            book.delete("target");
            awaitShown(served, "running:2", "running:12");
            compileLibrary(20);
            awaitShown(served, "done:2", "done:22");
            assertThat(served.settle().terminal().substring(beforeRebuild.length()))
                    .doesNotContain("error");
        }

        book.build("--no-run").clean();
        compileLibrary(30);
        assertThat(book.run("check").succeeded().toString())
                .contains("a.md:1: warning: ", "the classpath has changed in target/cl*")
                .doesNotContain("is current");
        book.run("check", "--strict").exited(1);
        book.build("--no-run", "--strict").exited(1);
        book.delete("target").build("--no-run").clean();
        assertThat(book.page("a.html").select(".output").eachText()).containsExactly("2", "22");
        assertThat(book.build().exited(1).err()).contains("cannot use target/cl* of galley.run.java.classpath");
    }

    private void compileLibrary(int value) {
        book.file("../Lib.java", "package lib; public class Lib { public static int n() { return " + value + "; } }");
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-d",
                        book.path("target/classes").toString(),
                        book.path("../Lib.java").toString());
        assertThat(status).isZero();
    }
}
