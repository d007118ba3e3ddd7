package dev.galley.export.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that run none of a book's code, or not all of it. */
class UnexecutedCodeTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    /** A block that leaves a mark, and whose output has a heading and a picture. */
    private String block(String mark) {
        return """
                ```bash run output=markdown
                touch '%s'
                echo '## Made'
                echo '<svg xmlns="http://www.w3.org/2000/svg"/>' > "$GALLEY_OUT/chart.svg"
                ```
                """.formatted(book.path("../" + mark));
    }

    @Test
    void checkRunsNoBlockAndTrustsSavedOutputs() {
        book.chapter("a.md", block("ran")).chapter("b.md", "[made](a.md#made)");
        assertThat(book.run("check", "--strict").succeeded().out()).contains("2 of code that was not run");
        assertThat(book.path("../ran")).doesNotExist();
        book.build().clean();
        assertThat(book.delete("../ran").run("check").clean().out()).startsWith("The export is current. ");
        assertThat(book.path("../ran")).doesNotExist();
    }

    @Test
    void anUnexecutedBlockInAnIncludedFileMayWriteAnAnchor() {
        book.file("part.txt", block("ran"))
                .chapter("a.md", "{{#include ../part.txt}}")
                .chapter("b.md", "[made](a.md#made)");
        assertThat(book.run("check", "--strict").succeeded().out()).contains("2 of code that was not run");
    }

    @Test
    void anUnexecutedBlockOfPlainTextDoesNotExcuseADeadAnchor() {
        book.chapter("a.md", "Write `output=html` for HTML.\n\n```bash run\necho\n```")
                .chapter("b.md", "[made](a.md#made)");
        assertThat(book.run("check").exited(1).out()).contains("1 dead anchor");
    }

    @Test
    void checkSaysWhyABlockCouldNotBeRun() {
        book.chapter("a.md", "```pyton run\n1\n```\n\n```bash run inputs=gone.csv\ntrue\n```");
        assertThat(book.run("check").succeeded().err())
                .contains("would fail: Galley does not know how to run pyton (did you mean python?)")
                .contains("would fail: cannot use inputs=gone.csv")
                .doesNotContain("galley build runs it");
    }

    @Test
    void withoutSavedOutputsAnExportIsStaleOnlyAfterAnEdit() {
        book.chapter("a.md", block("ran")).chapter("b.md", "text").build().clean();
        assertThat(book.delete(".galley").run("check", "--strict").succeeded().out())
                .startsWith("The export is current as far as can be told");
        assertThat(book.file("src/b.md", "edited").run("check").succeeded().err())
                .contains("out of date in b.html");
        book.file("src/b.md", "text").file("src/a.md", "edited\n\n" + block("ran"));
        assertThat(book.run("check").succeeded().err()).contains("out of date in a.html");
    }

    @Test
    void aPartialBuildRunsOnlyItsOwnPagesAndCleanFindsWhatTheyMade() {
        book.chapter("a.md", block("a")).chapter("b.md", block("b"));
        book.build("--only", "src/b.md", "--strict").clean();
        assertThat(book.path("../a")).doesNotExist();
        assertThat(book.path("book/"
                        + book.page("b.html").select("main img").attr("src").replaceAll("\\?.*", "")))
                .isRegularFile();
        book.run("clean", "--outputs", "--only", "src/b.md").clean();
        assertThat(book.path(".galley/outputs")).doesNotExist();
        book.run("clean").clean();
        assertThat(book.path("book")).doesNotExist();
    }

    @Test
    void whatAPreprocessorSuppliesIsNeitherBrokenNorStale() {
        book.settings("[preprocessor.fill]\ncommand = \"node fill.js\"\n")
                .file("fill.js", """
                        const fs = require("fs");
                        fs.writeFileSync("../ran", "");
                        if (process.argv[2] !== "supports") {
                          const book = JSON.parse(fs.readFileSync(0, "utf8"))[1];
                          const items = book.items ?? book.sections;
                          const first = items[0].Chapter;
                          first.content = first.content.replace("@home", "a.md") + "\\n\\n## Made";
                          items.push({ Chapter: { ...first, name: "Tags", content: "# Tags", path: "tags.md",
                                                  source_path: null, number: [2] } });
                          console.log(JSON.stringify(book));
                        }
                        """)
                .chapter("a.md", "[made](#made) [home](@home) [tags](tags.md)");
        book.build().clean();
        assertThat(book.delete("../ran").run("check", "--strict").clean().out()).startsWith("The export is current. ");
        CommandResult run = book.delete(".galley").run("check", "--strict").succeeded();
        assertThat(run.out()).startsWith("The export is current as far as can be told");
        assertThat(book.path("../ran")).doesNotExist();
        assertThat(book.file("src/a.md", "[gone](gone.md)")
                        .run("check")
                        .exited(1)
                        .err())
                .contains("dead link to gone.md", "out of date in a.html");
    }
}
