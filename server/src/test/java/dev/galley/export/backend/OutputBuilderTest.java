package dev.galley.export.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.Json;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputBuilderTest {
    private TestBook book;

    @BeforeEach
    void writeBook(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("a.md", "# A\n\n{{#include part.txt}}\n")
                .file("src/part.txt", "Included é");
    }

    private void program(String path, String script) {
        assertThat(book.file(path, "#!/bin/sh\n" + script + "\n")
                        .path(path)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    @Test
    void aBackendGetsTheBookInItsOwnFolderAndCleanRemovesOnlyWhatItWrote() throws IOException {
        program("tools/dump", "cat > context.json; cp ../html/print.html .; echo \"said $1\"; echo logged >&2");
        book.settings("[output.dump]\ncommand = \"tools/dump 'two words'\"\ncolour = 'red'");
        assertThat(book.build().succeeded().problems())
                .containsExactly("book.toml:1: note: output.dump is built only on request"
                        + " (run galley build --output dump)");
        assertThat(book.path("book/dump")).doesNotExist();

        CommandResult result = book.file("book/dump/mine.txt", "mine").build("--output", "dump");
        assertThat(result.succeeded().out()).contains("said two words\n", "Wrote book/dump.");
        assertThat(result.problems()).containsExactly("logged");
        Map<?, ?> context = (Map<?, ?>) Json.read(book.read("book/dump/context.json"));
        assertThat(context.get("destination")).isEqualTo(book.path("book/dump").toString());
        assertThat(context.get("config").toString()).contains("colour=red");
        assertThat(context.get("book").toString()).contains("Included é");
        assertThat(book.read("book/dump/print.html")).isEqualTo(book.read("book/print.html"));
        assertThat(book.path("book/html")).doesNotExist();

        assertThat(book.build().succeeded().out()).contains("0 files written", "0 deleted");
        book.run("check", "--strict").succeeded();
        assertThat(book.path("book/dump/context.json")).exists();
        book.run("clean").succeeded();
        assertThat(book.files("book")).containsOnlyKeys("dump/mine.txt");
    }

    @Test
    void theCopyOfTheSiteIsSharedByBackendsAndNeitherOutlivesABuildNorReplacesAFile() {
        program("first", "echo changed > ../html/a.html; cp ../.galley-manifest.json .");
        program("second", "cp ../html/a.html .");
        book.settings("[output.first]\ncommand = './first'\n[output.second]\ncommand = './second'");
        book.build("--output", "first", "--output", "second").clean();
        assertThat(book.read("book/second/a.html")).isEqualTo("changed\n");

        // The export as an interrupted backend leaves it.
        book.file("book/.galley-manifest.json", book.read("book/first/.galley-manifest.json"))
                .file("book/html/a.html", "left over");
        book.build().succeeded();
        assertThat(book.path("book/html")).doesNotExist();

        CommandResult result = book.file("book/html/a.html", "mine").build("--output", "second");
        assertThat(result.succeeded().err()).contains("Galley did not write that folder");
        assertThat(book.read("book/html/a.html")).isEqualTo("mine");
    }

    @Test
    void cleanTrustsTheListOfOutputsNoFurtherThanTheManifest() {
        book.file("book/pdf/output.pdf", "listed").file("book/.galley-outputs.json", "{");
        assertThat(book.run("clean").exited(2).err()).contains(".galley-outputs.json is damaged");
        String files = ", \"files\": [\"pdf/output.pdf\", \"../src/a.md\"]}";
        book.file("book/.galley-outputs.json", "{\"format\": 2" + files);
        assertThat(book.run("clean").exited(2).err()).contains("a newer Galley");

        book.file("book/.galley-outputs.json", "{\"format\": 1" + files);
        book.run("clean").succeeded();
        assertThat(book.path("book")).doesNotExist();
        assertThat(book.path("src/a.md")).exists();
    }

    @Test
    void onlyTheExitStatusSaysWhetherABackendFailed() {
        program("bin/mdbook-deaf", "exec <&-; echo done > result");
        program("bin/fail", "exit 3");
        book.file("src/part.txt", "More than a pipe holds. ".repeat(5000))
                .environment("PATH", book.path("bin") + ":" + System.getenv("PATH"))
                .settings("[output.deaf]\n[output.bad]\ncommand = '../../bin/fail'\n[output.absent]\noptional = true");
        CommandResult result = book.build("--output", "bad", "--output", "deaf", "--output", "absent");
        assertThat(result.exited(1).problems())
                .containsExactly(
                        "book.toml:2: error: the backend bad failed: it exited with status 3",
                        "book.toml:4: note: the optional backend absent was not run: mdbook-absent is not installed");
        assertThat(book.read("book/deaf/result")).isEqualTo("done\n");
    }

    @Test
    void whatCannotBeBuiltIsRefusedBeforeAnythingIsWritten() {
        program("touch", "touch ../../ran");
        book.settings("[output.epub]\n[output.touch]\ncommand = './touch'\n[output.'../src']\ncommand = './touch'");
        assertThat(book.build("--output", "epbu").exited(2).err())
                .contains("no output named epbu (did you mean epub?)");
        assertThat(book.build("--output", "epub").exited(2).err()).contains("mdbook-epub is not installed");
        assertThat(book.build("--output", "../src").exited(2).err()).contains("cannot have a folder of its name");
        assertThat(book.build("--output", "touch", "--no-run").exited(2).err()).contains("start none of");
        assertThat(book.build("--output", "touch", "--only", "src/a.md")
                        .exited(2)
                        .err())
                .contains("--only");
        assertThat(book.environment("PATH", "")
                        .build("--output", "pdf")
                        .exited(2)
                        .err())
                .contains("found no Chromium", "CHROME_BIN");
        assertThat(book.path("book")).doesNotExist();
        assertThat(book.path("ran")).doesNotExist();
    }

    @Test
    void markdownAndHtmlFollowTheBookAndLoseNoFile() {
        book.chapter("old/b.md", "# B").file("book/markdown/a.md", "mine");
        assertThat(book.build("--output", "markdown", "--output", "html")
                        .succeeded()
                        .err())
                .contains("it is kept as .galley/replaced/1/markdown/a.md");
        assertThat(book.read(".galley/replaced/1/markdown/a.md")).isEqualTo("mine");
        assertThat(book.read("book/markdown/a.md")).isEqualTo("# A\n\nIncluded é\n");
        assertThat(book.read("book/html/old/b.html")).isEqualTo(book.read("book/old/b.html"));

        book.summary("- [a](a.md)")
                .delete("src/old")
                .build("--output", "markdown", "--no-run")
                .clean();
        assertThat(book.files("book/markdown")).containsOnlyKeys("a.md");

        program("touch", "touch ../../ran");
        book.settings("[preprocessor.touch]\ncommand = './touch'\nrenderers = ['markdown']");
        assertThat(book.build("--output", "markdown", "--no-run").exited(2).err())
                .contains("preprocessor touch");
    }

    @Test
    void anInstalledPluginRunsUnlessItCouldOverwriteTheSite() {
        program("bin/mdbook-pdf", "echo plugin > output.pdf");
        book.environment("PATH", book.path("bin").toString()).settings("[output.pdf]");
        book.file("src/a.md", "[Download](pdf/output.pdf)");
        book.build("--output", "pdf", "--strict").clean();
        assertThat(book.read("book/pdf/output.pdf")).isEqualTo("plugin\n");

        book.file("src/pdf/output.pdf", "the site's");
        assertThat(book.build("--output", "pdf").exited(2).err()).contains("the site has pdf too");
        assertThat(book.read("book/pdf/output.pdf")).isEqualTo("the site's");
    }

    @Test
    void linkcheckFailsOnTheLinksThatThePluginWouldFailOn() {
        book.file("src/a.md", "# A\n\n[x](gone.md)\n\n[y](api/index.html)\n\n[z](#nowhere)\n")
                .settings("[output.linkcheck]\nexclude = ['^api/']");
        assertThat(book.build().succeeded().err()).doesNotContain("note");
        assertThat(book.build("--output", "linkcheck").exited(1).err())
                .contains("a.md:3: error: dead link", "a.md:5: warning: dead link", "a.md:7: warning: dead link");

        assertThat(book.settings("[output.linkcheck2]\nexclude = ['^api/', 'gone']\nfollow-web-links = true\n"
                                + "warning-policy = 'error'")
                        .build("--output", "linkcheck2")
                        .succeeded()
                        .err())
                .contains("book.toml:3: note: Galley does not act on output.linkcheck2.follow-web-links");
    }
}
