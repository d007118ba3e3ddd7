package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.galley.testing.TestBook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedOutputsTest {
    private static final String FILE = ".galley/outputs/src/a.md.json";
    private static final String FIRST = block("bash run inputs=in.txt", RunCounter.COUNT + "cat in.txt");
    private static final String SECOND = block("bash run", "echo second $PWD/f");

    private TestBook book;
    private RunCounter counter;

    @BeforeEach
    void buildOnce(@TempDir Path temp) {
        book = TestBook.in(temp).file("src/in.txt", "first\n").chapter("a.md", FIRST + SECOND);
        counter = new RunCounter(book);
        book.build().clean();
    }

    private List<String> shown() {
        return book.page("a.html").select(".result").stream()
                .map(result -> result.attr("data-state") + ":"
                        + result.select(".output").text())
                .toList();
    }

    /** The keys are pinned: if they change, every team's committed outputs become outdated. */
    @Test
    void theFileIsReadableAndTheSameOnEveryMachine() {
        assertThat(book.read(FILE)).isEqualTo("""
                {
                  "format": 1,
                  "blocks": [
                    {
                      "key": "ddbcfcdb18ccd65f",
                      "code": "2f4411e0076f2634",
                      "status": "ok",
                      "output": [
                        "first",
                        ""
                      ]
                    },
                    {
                      "key": "8f988104f6bd7fdd",
                      "code": "a723a57f2c1b2a0b",
                      "status": "ok",
                      "output": [
                        "second f",
                        ""
                      ]
                    }
                  ]
                }
                """);
        assertThat(book.files(".galley")).containsOnlyKeys("outputs/src/a.md.json");
    }

    @Test
    void savedOutputsAreReusedAfterAProseEditUnlessRerunIsGiven() {
        String saved = book.read(FILE);
        book.build().clean();
        book.file("src/a.md", "# New\n\n" + FIRST + "Prose.\n\n" + SECOND)
                .build()
                .clean();

        assertThat(counter.runs()).isEqualTo(1);
        assertThat(shown()).containsExactly("done:first", "done:second f");
        book.build("--rerun").clean();
        assertThat(counter.runs()).isEqualTo(2);
        assertThat(book.read(FILE)).isEqualTo(saved);
    }

    @Test
    void aChangeOfCodeOptionsInputsOrSettingsRunsThePageAgain() {
        book.file("src/in.txt", "changed\n").build().clean();
        assertThat(shown()).startsWith("done:changed");
        book.file("src/a.md", FIRST + block("bash run", "echo 2")).build().clean();
        book.file("src/a.md", FIRST + block("bash run isolated", "echo 2"))
                .build()
                .clean();
        book.settings("[galley.run.bash]\ncommand = 'bash --norc'").build().clean();

        assertThat(counter.runs()).isEqualTo(5);
    }

    @Test
    void withoutAToolchainSavedOutputsAreShownAndTheRestIsMarked() {
        book.environment("PATH", "").build("--no-run").clean();
        assertThat(shown()).containsExactly("done:first", "done:second f");
        String saved = book.read(FILE);

        book.file("src/a.md", FIRST + block("bash run", "echo edited") + block("bash run", "echo new"));

        assertThat(book.build("--no-run").succeeded().err())
                .contains(
                        "src/a.md:6: warning: the block was not run, and its saved output is outdated",
                        "src/a.md:10: warning: the block was not run, and its saved output is missing");
        assertThat(shown()).containsExactly("done:first", "outdated:second f", "missing:");
        assertThat(book.read(FILE)).isEqualTo(saved);
        assertThat(counter.runs()).isEqualTo(1);
    }

    @Test
    void aPageWithADamagedFileIsRunAgain() {
        String saved = book.read(FILE);
        List<String> damaged = List.of(
                saved.substring(0, 60),
                "",
                "[]",
                saved + " ".repeat(64 << 20),
                saved.replace("\"ok\"", "7"),
                "<<<<<<< HEAD\n" + saved,
                "{\"format\": 1}");

        for (String text : damaged) {
            book.file(FILE, text).build().clean();
            assertThat(book.read(FILE)).isEqualTo(saved);
        }
        assertThat(counter.runs()).isEqualTo(1 + damaged.size());
    }

    @Test
    void aNewerFormatIsLeftAlone() {
        book.file(FILE, "{\"format\": 2}");

        assertThat(book.build().succeeded().err()).contains(FILE + ": warning: these saved outputs have format 2");
        assertThat(shown()).startsWith("done:first");
        assertThat(book.build("--no-run").succeeded().err()).contains("have format 2");
        assertThat(book.read(FILE)).isEqualTo("{\"format\": 2}");
    }

    @Test
    void aPageThatFailedIsTriedAgain() {
        book.file("src/a.md", FIRST + block("bash run", "[ $(wc -l < \"$TALLY\") -gt 2 ]"));

        book.build().exited(1);
        assertThat(book.build("--no-run").succeeded().err()).contains("its saved output is that of a failure");
        assertThat(book.run("check").exited(1).err()).contains("its saved output is that of a failure");
        book.build().clean();
    }

    @Test
    void aBookWhoseOutputsCannotBeSavedIsStillBuilt() {
        book.delete(".galley").file(".galley", "");

        assertThat(book.build().succeeded().err()).contains("warning: cannot save the outputs");
        assertThat(shown()).startsWith("done:first");
    }

    @Test
    void aReadOnlyBookIsBuiltWithoutAWarning() {
        book.delete(".galley");
        try {
            assertThat(book.root().toFile().setWritable(false)).isTrue();
            assumeFalse(Files.isWritable(book.root()), "root may write anywhere");
            book.build("-d", "../out").clean();
            assertThat(book.read("../out/a.html")).contains("second f");
        } finally {
            assertThat(book.root().toFile().setWritable(true)).isTrue();
        }
    }

    @Test
    void nothingIsWrittenThroughALinkThatLeavesTheBook() {
        book.delete(".galley").file("../elsewhere/.keep", "").link(".galley", "../elsewhere");

        assertThat(book.build().succeeded().err()).contains("a link leads out of the book");
        assertThat(book.files("../elsewhere")).containsOnlyKeys(".keep");
    }
}
