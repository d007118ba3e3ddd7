package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.RequiredPrograms;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An imported book, built with the real Nim and without nimib. */
@Tag("slow")
class ImportedBookRunsTest {
    private static final String FASTER_COMPILATION = "--stackTrace:off\n--lineTrace:off\n--checks:off";

    @Test
    void markdownAndProgramsRunWithTheBooksScopesOptionsAndModules(@TempDir Path temp) {
        RequiredPrograms.require("nim");
        String options = "echo rise(), flour, water, salt, isOwn\n";
        NimibookFixture book = NimibookFixture.in(temp)
                .entries("part/baking", "part/loop")
                .file("nimib.toml", "[nimib]\nsrcDir = \"docs/book\"\nhomeDir = \"docs/site\"\n")
                .file("config.nims", "switch(\"path\", thisDir() & \"/src\")\nwhen true: switch(\"d\", \"flour=1\")")
                .file("docs/book/part/nim.cfg", "-d:water=2\n" + FASTER_COMPILATION)
                .file("docs/book/part/loop.nims", "--define:own")
                .file("oven.nimble", "task site, \"\":\n  exec \"nim c -d:salt=9 -r nbook.nim build -d:salt=3\"")
                .file("src/oven.nim", """
                        const flour* {.intdefine.} = 0
                        const water* {.intdefine.} = 0
                        const salt* {.intdefine.} = 0
                        const isOwn* = defined(own)
                        proc rise*(): string = "risen "
                        """)
                .file("docs/site/data/flour.txt", "rye")
                .page("../docs/book/part/loop.nim", """
                        import oven
                        for n in 1 .. 2:
                          nbText "**" & $n & readFile("data/flour.txt") & "**"
                        nbCode:\s""" + options)
                .page("../docs/book/part/baking.nim", """
                        import oven
                        var slices = 6
                        proc cut() = inc slices
                        nbCodeInBlock: cut()
                        block first:
                          nbText "**One**"
                          nbCode:
                            let loaf = 1
                          nbCodeInBlock:
                            let loaf = 2
                            slices += loaf
                          nbCode: echo loaf
                        block second:
                          nbCode:
                            let loaf = readFile("data/flour.txt")
                          nbText "**Two**"
                          nbCapture:
                            dump slices
                            echo loaf
                          proc toHtml(text: string): string = "<kbd>" & text & "</kbd>"
                          nbShow(loaf)
                        nbCode:\s""" + options);
        assertThat(book.run().succeeded().problems()).singleElement().asString().contains("loop.nim:5: note");

        TestBook imported = book.imported();
        imported.build().clean();
        assertThat(imported.files("src")).containsKeys("part/baking.md", "part/loop.nim");
        assertThat(imported.page("part/baking.html")
                        .select("main strong, main .output")
                        .eachText())
                .containsExactly("One", "1", "Two", "slices = 9\nrye", "rye", "risen 123false");
        assertThat(imported.page("part/baking.html").select("main kbd").text()).isEqualTo("rye");
        assertThat(imported.page("part/loop.html")
                        .select("main strong, main .output")
                        .eachText())
                .containsExactly("1rye", "2rye", "risen 123true");
        assertThat(imported.files("book").keySet()).noneMatch(name -> name.matches(".*\\.(nims?|cfg)"));
    }
}
