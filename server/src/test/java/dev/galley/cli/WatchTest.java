package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private final StringWriter terminal = new StringWriter();
    private final AtomicInteger status = new AtomicInteger(-1);
    private TestBook book;
    private Thread watch;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    private void start(String... args) {
        watch = new Thread(
                () -> status.set(InProcessCli.run(book.root(), Map.of(), terminal, terminal, List.of(args))));
        watch.start();
        awaitLine("Watching ");
    }

    private void awaitLine(String text) {
        Await.until(() -> assertThat(terminal.toString()).contains(text));
    }

    private void awaitText(String path, String text) {
        Await.until(
                () -> assertThat(book.path("book/" + path)).exists().content().contains(text));
    }

    private void stop() throws InterruptedException {
        watch.interrupt();
        watch.join(Await.LIMIT.toMillis());
    }

    @AfterEach
    void stopAndAssertCleanExit() throws InterruptedException {
        stop();
        assertThat(status.get()).as(terminal.toString()).isZero();
    }

    @Test
    void anExportAmongTheBooksOwnFilesIsNotTakenForAChange() {
        book.file("nimib.toml", "[nimib]\nsrcDir = \"src\"\nhomeDir = \"book\"\n")
                .file("nbook.nim", "var book = initBookWithToc:\n  entry(\"A\", \"a.md\")\n")
                .file("src/a.md", "![](own.svg) ![](copied.svg)")
                .file("src/copied.svg", "copied")
                .file("book/own.svg", "own");
        start("watch", "nimib.toml");
        book.delete("src/copied.svg");
        awaitLine("1 deleted");
        book.file("../next.md", "Last words").move("../next.md", "src/a.md");
        awaitText("a.html", "Last words");

        Await.until(() -> assertThat(terminal.toString().lines().filter(line -> line.startsWith("Exported")))
                .hasSize(3));
        assertThat(book.path("book/copied.svg")).doesNotExist();
        assertThat(book.path("book/own.svg")).hasContent("own");
    }

    @Test
    void theExportFollowsEditsAndEndsEqualToAFreshOne() throws InterruptedException {
        book.file("../.git/HEAD", "")
                .file("../code.txt", "one")
                .chapter("a.md", "{{#include ../../code.txt}}")
                .chapter("gone.md", "");
        start("watch");
        awaitText("a.html", "one");
        System.gc();
        book.file("../code.txt", "second");
        awaitText("a.html", "second");
        book.file("src/new.md", "fresh").summary("- [A](a.md)\n- [New](new.md)").delete("src/gone.md");
        awaitText("new.html", "fresh");
        book.file("src/i.png", "png");
        awaitText("i.png", "png");
        stop();
        book.build("-d", "fresh").clean();
        assertThat(book.files("book")).containsExactlyEntriesOf(book.files("fresh"));
    }

    @Test
    void anErrorLeavesTheLastExportAndTheFixIsExported() {
        book.chapter("a.md", "good [x](dead.md)");
        start("watch");
        book.file("src/a.md", "\n\n[x](dead.md) {{#include part.txt}}");
        awaitLine("Nothing was exported");
        assertThat(book.read("book/a.html")).contains("good");
        book.file("src/part.txt", "mended");
        awaitText("a.html", "mended");
        assertThat(terminal.toString()).containsOnlyOnce("dead link to dead.md");
    }

    @Test
    void aBookThatDisappearsKeepsItsExportAndIsNotCreatedAgain() {
        book.chapter("a.md", "good").file("src/i.png", "png");
        String export = book.path("../export").normalize().toString();
        start("watch", "--keep-going", "-d", export);
        Map<String, byte[]> exported = book.files(export);
        String away = book.path("../away").normalize().toString();
        book.move("", away);
        awaitLine("is gone");
        assertThat(book.root()).doesNotExist();
        assertThat(book.files(export)).containsExactlyEntriesOf(exported);

        book.file(away + "/src/a.md", "back").move(away, "");
        Await.until(() -> assertThat(book.read(export + "/a.html")).contains("back"));
    }

    @Test
    void aFailureToWriteIsReportedAndWatchingGoesOn() {
        book.chapter("a.md", "");
        start("watch", "--watcher", "poll");
        book.file("book/d", "mine").file("src/d/i.png", "png");
        awaitLine("is in the way");
        book.delete("book/d").file("src/a.md", "again");
        awaitText("d/i.png", "png");
    }

    @Test
    void aPageThatWasSavedWhileAnotherBuildHeldTheExportIsStillWatched() throws IOException {
        book.chapter("a.md", "");
        start("watch");
        Path lock = book.file("book/.galley-stage/lock", "").path("book/.galley-stage/lock");
        try (FileChannel otherGalley = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            otherGalley.lock();
            book.file("src/a.md", "while locked");
            awaitLine("another Galley is exporting");
        }
        book.file("src/a.md", "afterwards");
        awaitText("a.html", "afterwards");
    }

    @Test
    void inAPlainFolderTheExportDoesNotSetOffTheWatcher() {
        book.file("README.md", "# One");
        start("watch");
        book.file("b.md", "# Two");
        awaitText("b.html", "Two");
        book.file("c.md", "# Three");
        awaitLine("Exported 3 pages");
        assertThat(terminal.toString()).doesNotContain(": 0 files written");
    }
}
