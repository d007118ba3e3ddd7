package dev.galley.run;

import static dev.galley.run.CodeRunner.Mode.LIVE;
import static dev.galley.run.CodeRunner.Mode.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.TocEntry;
import dev.galley.testing.Await;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When a page that is a program runs, and what it shows meanwhile. */
class ProgramRunnerTest {
    private TestBook book;

    @BeforeEach
    void createBook(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    private static void awaitPage(ScriptedPrograms programs, String expected) {
        Await.until(() -> assertThat(programs.show("a.nim")).isEqualTo(expected));
    }

    @Test
    void aFailureIsKnownWithoutRunningForAsLongAsItsInputsLast() throws IOException {
        book.file("a.nim", "fail");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, false);
                ScriptedPrograms saved = new ScriptedPrograms(book, CodeRunner.Mode.SAVED, false)) {
            programs.show("a.nim");
            assertThat(saved.output("a.nim").problems())
                    .extracting(Problem::kind)
                    .containsExactly(Problem.Kind.FAILED_EXAMPLE);

            book.file("a.nim", "mended");
            assertThat(saved.show("a.nim")).contains("is missing");
            programs.show("a.nim");
            assertThat(book.files(".galley/outputs")).containsOnlyKeys("a.nim.json");
        }
    }

    @Test
    void aChangeRunsOnlyThePagesThatUseWhatChanged() throws IOException {
        book.file("a.nim", "read é ü.txt\nread data").file("b.nim", "book").file("é ü.txt", "one\n");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, false)) {
            Runnable showBoth = () -> List.of("a.nim", "b.nim").forEach(programs::show);
            showBoth.run();
            book.file("é ü.txt", "one\r\n").file("other.txt", "");
            showBoth.run();
            assertThat(programs.runs).containsExactly("a.nim", "b.nim");

            programs.runs.clear();
            book.file("é ü.txt", "two");
            showBoth.run();
            book.file("data/1.csv", "");
            showBoth.run();
            book.file("data/2.csv", "");
            showBoth.run();
            assertThat(programs.show("a.nim")).isEqualTo("done: two -");
            assertThat(programs.runs).containsExactly("a.nim", "a.nim", "a.nim");

            programs.runs.clear();
            for (int line = 1; line <= 2; line++) {
                TocEntry entry = new TocEntry("A", "a.nim", 0, true, new Location("nbook.nim", line));
                programs.configure(
                        new NimSettings(book.root(), book.path("docs"), Map.of("title", "U"), List.of(entry)));
                showBoth.run();
            }
            assertThat(programs.show("b.nim")).isEqualTo("done: U1");
            assertThat(programs.runs).containsExactly("b.nim");

            programs.runs.clear();
            book.file("config.nims", "");
            showBoth.run();
            programs.configure(new NimSettings(book.root(), book.path("site"), Map.of("title", "U"), List.of()));
            showBoth.run();
            assertThat(programs.runs).containsExactly("a.nim", "b.nim", "a.nim", "b.nim");
        }
    }

    @Test
    void theOldPageStaysDuringARunAndAfterAFailureAndASaveCancelsTheRun() throws IOException {
        book.file("a.nim", "one");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, LIVE, false)) {
            awaitPage(programs, "done: one");
            CountDownLatch never = new CountDownLatch(1);
            programs.beforeEnd = () -> {
                book.file("../waiting", "");
                never.await();
            };
            book.file("a.nim", "two");
            assertThat(programs.show("a.nim")).isEqualTo("running: one");
            Await.until(() -> assertThat(book.path("../waiting")).exists());

            programs.beforeEnd = () -> {};
            book.file("a.nim", "read m.nim\nfail");
            awaitPage(programs, "done: one [failed]");
            book.file("m.nim", "");
            awaitPage(programs, "done: one [failed]");

            book.file("a.nim", "one");
            assertThat(programs.show("a.nim")).isEqualTo("done: one");
            assertThat(programs.runs).hasSize(4);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "WAIT"})
    void aChangeDuringTheRunIsNotLostEvenIfTheInputWasUnknown(CodeRunner.Mode mode) throws IOException {
        List<Runnable> changes = List.of(
                () -> book.file("x", "new"),
                () -> book.move("spare", "x"),
                () -> book.delete("x"),
                () -> book.delete("sub/y"),
                () -> book.file("z", "new"));
        List<String> pages = List.of("new old -", "spare old -", "- old -", "old - -", "old old new");
        for (int i = 0; i < changes.size(); i++) {
            book = TestBook.in(book.path("../" + i));
            book.file("a.nim", "read x\nread sub/y\nread z")
                    .file("x", "old")
                    .file("sub/y", "old")
                    .file("spare", "spare");
            Runnable change = changes.get(i);
            try (ScriptedPrograms programs = new ScriptedPrograms(book, mode, false)) {
                programs.beforeEnd = () -> {
                    programs.beforeEnd = () -> {};
                    change.run();
                };
                awaitPage(programs, "done: " + pages.get(i));
                assertThat(programs.runs).hasSize(2);
            }
        }
    }

    @Test
    void anInputThatIsChangedAndRestoredDuringTheRunRepeatsTheRun() throws IOException {
        book.file("a.nim", "read x").file("x", "old");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, false)) {
            programs.show("a.nim");
            programs.beforeEnd = () -> book.file("x", "other").file("x", "old");
            book.file("a.nim", "read x\nmore");
            assertThat(programs.show("a.nim")).isEqualTo("done: old more");
            assertThat(programs.runs).hasSize(3);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "WAIT"})
    void aProgramThatChangesItsOwnInputComesToRestWithAWarning(CodeRunner.Mode mode) throws IOException {
        book.file("a.nim", "read count").file("count", "0");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, mode, false)) {
            programs.beforeEnd =
                    () -> book.file("next", "" + programs.runs.size()).move("next", "count");
            Await.until(() -> assertThat(programs.show("a.nim"))
                    .startsWith("done:")
                    .contains("count changes each time that the program runs"));
            assertThat(programs.show("a.nim")).startsWith("done:");
        }
        try (ScriptedPrograms saved = new ScriptedPrograms(book, CodeRunner.Mode.SAVED, false)) {
            assertThat(saved.show("a.nim")).startsWith("outdated:");
        }
    }

    @Test
    void aSeriesOfSavesIsNotBlamedOnTheProgram() throws Exception {
        book.file("a.nim", "read x").file("x", "0");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, LIVE, false)) {
            programs.beforeEnd =
                    () -> book.file("next", "" + programs.runs.size()).move("next", "x");
            for (int run = 1; run <= 2; run++) {
                programs.show("a.nim");
                programs.awaitIdle();
            }
            programs.show("a.nim");
            book.file("x", "saved in the pause");
            programs.awaitIdle();
            programs.beforeEnd = () -> {};
            // On a busy machine the pause is over first, and the save is then the file's last change.
            awaitPage(programs, "done: " + book.read("x"));
        }
    }

    @Test
    void anExportIntoHomeDirRunsNothingButTheAuthorsFilesThereDo() throws IOException {
        book.file("a.nim", "read .\nread docs\nread docs/a.html\nread docs/img\nread docs/own.txt\nwrite img/p.png")
                .file("docs/img/own.png", "");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, false)) {
            programs.show("a.nim");
            book.file("docs/a.html", "page")
                    .file("docs/img/p.png", "image")
                    .file("docs/b/c.html", "page")
                    .file("docs/.galley-manifest.json", "{\"files\": [\"a.html\", \"b/c.html\", \"img/p.png\"]}");
            programs.show("a.nim");
            assertThat(programs.runs).hasSize(1);

            book.file("docs/own.txt", "mine");
            assertThat(programs.show("a.nim")).contains("mine");

            book.file("site/a.html", "page").file("site/.galley-manifest.json", "{\"files\": [\"a.html\"]}");
            programs.show("a.nim");
            assertThat(programs.runs).hasSize(2);
        }
    }
}
