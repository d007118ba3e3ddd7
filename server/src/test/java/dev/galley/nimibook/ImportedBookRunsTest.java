package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.RequiredPrograms;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An imported book, built with the real Nim and without nimib. */
class ImportedBookRunsTest {
    @Test
    void anImportedBookBuildsAndShowsItsRealOutput(@TempDir Path temp) {
        RequiredPrograms.require("nim");
        NimibookFixture book = NimibookFixture.in(temp)
                .contents("entry(\"Baking\", \"part/baking\")")
                .file("docs/data/flour.txt", "rye")
                .page("pantry.nim", """
                        nbText: "Another page"
                        nbCode:
                          let loaves* = 6
                          echo "stocked"
                        """)
                .page("part/baking.nim", """
                        import ../pantry
                        var slices = loaves * 7
                        nbCode:
                          echo slices, " of ", readFile("data/flour.txt")
                        nbCodeInBlock:
                          let slices = 1
                          echo slices
                        nbCodeInBlock:
                          inc slices
                        nbCode:
                          echo "noise"
                        nbClearOutput()
                        nbCodeSkip:
                          quit 1
                        nbFile("note.txt", "warm")
                        nbCapture:
                          dump slices
                          echo readFile("note.txt")
                        nbText: hlMdF"There are **{slices}** slices."
                        proc toHtml(number: int): string = "<kbd>" & $number & "</kbd>"
                        nbShow(loaves)
                        writeFile("plots/loaf.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
                        nbImage("plots/loaf.svg")
                        """);
        assertThat(book.run().succeeded().problems()).singleElement().asString().contains("only Nim can work out");

        TestBook imported = book.imported();
        imported.build().clean();
        Element main = imported.page("part/baking.html").selectFirst("main");
        assertThat(main.select("pre.output, .output pre").eachText())
                .containsExactly("42 of rye", "1", "slices = 43\nwarm");
        assertThat(main.select("strong").text()).isEqualTo("43");
        assertThat(main.select("kbd").text()).isEqualTo("6");
        assertThat(main.text()).contains("quit 1", "echo \"noise\"").doesNotContain("loaves * 7", "dump", "stocked");
        assertThat(imported.read("book/part/" + main.select("img").attr("src"))).startsWith("<svg");
    }
}
