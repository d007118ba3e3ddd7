package dev.galley.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A nimibook book with computed contents, compiled by the real Nim. One test shares the compilations, and both programs
 * are in one folder so that they share object files.
 */
@Tag("slow")
class ProgramPreviewTest {
    @Test
    void anEditOfAModuleRunsOnlyItsPageAndTheResultsNeedNoNim(@TempDir Path temp) {
        RequiredPrograms.require("nim");
        TestBook book = TestBook.in(temp)
                .file("nimib.toml", "[nimib]\nhomeDir = \"book\"\n")
                .file("nbook.nim", """
                        import std/os, nimibook
                        var book = initBookWithToc:
                          open(getEnv("TALLY"), fmAppend).write('x')
                          for name in ["a.nim", "b.md"]:
                            entry("Page " & name, name)
                        nimibookCli(book)
                        """)
                .file("a.nim", """
                        import std/os, nimib, words
                        while fileExists(getEnv("GATE")): sleep(10)
                        nbInit
                        nbText: "The word is " & word
                        writeFile("made.svg", "<svg/>")
                        nbImage("made.svg")
                        nbSave
                        """)
                .file("b.md", "Other page")
                .file("words.nim", "const word* = \"first\"\n");
        book.environment("GATE", book.path("../gate").toString());
        RunCounter otherProgram = new RunCounter(book);
        try (RunningPreview preview = book.serve("nimib.toml")) {
            assertThat(preview.get("a.html").main()).contains("The word is first");
            long renders = preview.renders();
            book.file("../gate", "").file("words.nim", "const word* = \"second\"\n");
            Await.until(() -> assertThat(preview.renders()).isGreaterThan(renders));
            assertThat(preview.get("a.html").main()).contains("The word is first");
            assertThat(preview.status().get("idle").asBoolean()).isFalse();

            book.delete("../gate");
            preview.awaitText("a.html", "The word is second");
            assertThat(otherProgram.runs()).isEqualTo(1);
        }

        TestBook clone = TestBook.in(temp.resolve("elsewhere")).environment("PATH", temp.toString());
        book.files("").forEach((name, bytes) -> {
            String text = new String(bytes, UTF_8);
            assertThat(text).doesNotContain(temp.toString());
            clone.file(name, text.replace("\n", "\r\n"));
        });
        clone.build("nimib.toml", "--no-run", "--strict").clean();
        assertThat(clone.page("a.html").text()).contains("The word is second");
        assertThat(clone.page("b.html").title()).contains("Page b.md");
        assertThat(clone.read("book/made.svg")).isEqualTo("<svg/>");
        clone.run("check", "nimib.toml").clean();
        clone.build("nimib.toml").clean();

        CommandResult tested = clone.run("test", "nimib.toml").exited(1);
        assertThat(tested.out()).contains("1 example", "1 failed");
        assertThat(tested.err()).contains("a.nim", "nim was not found");
        clone.build("nimib.toml", "--rerun").exited(1);

        clone.file("words.nim", "const word* = \"third\"\n");
        clone.build("nimib.toml", "--only", "b.md").clean();
        assertThat(clone.build("nimib.toml", "--no-run").succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("a.nim: warning:")
                .contains("a change to words.nim", "galley build nimib.toml");

        clone.run("clean", "nimib.toml", "--outputs").succeeded();
        assertThat(clone.build("nimib.toml", "--safe").err()).contains("nbook.nim: warning: the program was not run");
    }
}
