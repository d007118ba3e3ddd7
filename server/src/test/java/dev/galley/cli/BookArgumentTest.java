package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import dev.galley.testing.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A book is named by its folder or by its settings file. */
class BookArgumentTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp)
                .file("it's/nimib.toml", "[nimib]\nsrcDir = \"book\"\nhomeDir = \"docs\"\n")
                .file("it's/nbook.nim", "var book = initBookWithToc:\n  entry(\"A\", \"a.md\")\n")
                .file("it's/book/a.md", "First words")
                .file("it's/README.md", "# About");
    }

    @Test
    void theFileChoosesTheFormatAndAFolderGetsTheCommandThatDoes() {
        for (String command : List.of("dump", "test", "check", "clean", "update")) {
            assertThat(book.run(command, "it's").succeeded().err())
                    .contains("nimib.toml: note: ", "run galley " + command + " 'it'\\''s/nimib.toml')");
        }
        assertThat(book.run("check", "it's", "--strict", "--format", "json")
                        .clean()
                        .out())
                .contains("run galley check");
        assertThat(book.run("dump", "it's").out()).contains("\"book/a.html\"");
        assertThat(book.run("dump", "it's/nimib.toml").clean().out())
                .contains("\"a.html\"")
                .doesNotContain("About");

        book.file("it's/book.toml", "");
        assertThat(book.run("dump", "it's/book.toml").clean().out())
                .contains("About")
                .isEqualTo(book.run("dump", "it's").clean().out());
        assertThat(book.run("dump", "it's/nimib.toml").clean().out()).doesNotContain("About");
    }

    @Test
    void anyOtherFileIsAUsageErrorThatSaysWhatIsAccepted() {
        for (String command : List.of("serve", "build", "watch", "check", "test", "clean", "dump", "update")) {
            for (String file : List.of("it's/nbook.nim", "nimib.toml")) {
                assertThat(book.run(command, file).exited(2).err()).contains(file, "its book.toml or", "nimib.toml)");
            }
        }
    }

    @Test
    void initAndUpdateHandleOnlyTheTemplatesOfAnotherFormat() {
        assertThat(book.run("init", "it's/nimib.toml").exited(2).err()).contains("only copy the templates");
        book.run("init", "other/nimib.toml").exited(2);
        assertThat(book.path("other")).doesNotExist();
        assertThat(book.run("update", "it's/nimib.toml").clean().out()).contains("galley init nimib.toml --theme");
        book.run("init", "it's/nimib.toml", "--theme", "--only", "templates/head.html")
                .clean();
        assertThat(book.run("update", "it's/nimib.toml").clean().out()).contains("1 already current");
        assertThat(book.path("it's/book.toml")).doesNotExist();
    }

    @Test
    void aPreviewOutlivesItsSettingsFileAndComparesWithHeadInTheSameFormat() {
        TestRepository.of(book);
        book.file("it's/book/a.md", "Second words");
        try (RunningPreview served = book.serve("it's/nimib.toml")) {
            LiveSocket tab = served.connect("?page=a.html&changes=1");
            Await.until(() -> assertThat(tab.next("review").toString()).contains("\"a.html\":\"changed\""));

            book.move("it's/nimib.toml", "it's/saved.toml");
            Await.until(() -> assertThat(served.status().toString()).contains("settings file is gone"));
            assertThat(served.get("a.html").main()).isEqualTo("Second words");

            book.file("it's/nimib.toml", book.read("it's/saved.toml") + "[nimibook]\ntitle = \"Returned\"\n");
            Await.until(() -> assertThat(served.get("a.html").html().title()).contains("Returned"));
            assertThat(served.settle().status().get("problems")).isEmpty();
        }
    }

    @Test
    void aSettingsFileNamesTheBookOnEveryBranch() {
        TestRepository repository = TestRepository.of(book).branch("bare");
        book.delete("it's/nimib.toml");
        repository.commit("Remove the settings").push("bare");
        try (RunningPreview served = repository.serve("it's/nimib.toml")) {
            assertThat(served.get("a.html").main()).isEqualTo("First words");
            assertThat(served.get("branch/bare/a.html").main()).contains("it has no file it's/nimib.toml");
        }
        try (RunningPreview served = repository.serve("it's")) {
            assertThat(served.terminal()).contains("run galley serve --git ", " 'it'\\''s/nimib.toml')");
        }
    }
}
