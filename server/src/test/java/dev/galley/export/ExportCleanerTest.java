package dev.galley.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCleanerTest {
    private static final String MANIFEST = ".galley-manifest.json";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A").chapter("d/b.md", "# B").file("src/d/i.png", "png");
        book.build().clean();
    }

    private static List<String> listed(String out, String verb) {
        return out.lines()
                .filter(line -> line.startsWith(verb))
                .map(line -> line.substring(verb.length()))
                .toList();
    }

    @Test
    void cleanListsWhatItRemovesAndADryRunListsTheSame() {
        Map<String, byte[]> before = book.files("book");
        String dry = book.run("clean", "--dry-run").clean().out();
        assertThat(book.files("book")).containsExactlyEntriesOf(before);
        String out = book.run("clean").clean().out();
        assertThat(listed(out, "Removed book/"))
                .containsExactlyInAnyOrderElementsOf(before.keySet())
                .isEqualTo(listed(dry, "Would remove book/"));
        assertThat(out).contains(before.size() + " files removed.");
        assertThat(book.path("book")).doesNotExist();
        assertThat(book.run("clean").clean().out()).startsWith("Nothing to remove");
    }

    @Test
    void filesThatGalleyDidNotWriteStay() {
        book.file("book/d/mine.html", "mine")
                .file("book/.git/HEAD", "ref")
                .run("clean")
                .clean();
        assertThat(book.files("book")).containsOnlyKeys("d/mine.html", ".git/HEAD");
        book.run("clean", "-d", "src").clean();
        assertThat(book.files("src")).hasSize(4);
    }

    @Test
    void keptFilesStayInTheExportAndInTheManifest() {
        book.settings("[galley]\nkeep = [\"*.png\", \"book/a.html\", \"d/b.html\"]");
        assertThat(book.run("clean").clean().out()).contains("Kept book/d/i.png", "3 kept");
        assertThat(book.files("book")).containsOnlyKeys("a.html", "d/b.html", "d/i.png", MANIFEST);
        book.settings("").run("clean").clean();
        assertThat(book.path("book")).doesNotExist();
    }

    @Test
    void theOnlyOptionTakesSourcesOrExportedFiles() {
        assertThat(listed(book.run("clean", "--only", "src/d/*.md").clean().out(), "Removed book/"))
                .containsExactly("_galley/source/d/b.html.js", "d/b.html");
        assertThat(listed(book.run("clean", "--only", "book/d").clean().out(), "Removed book/"))
                .containsExactly("d/i.png");
        assertThat(book.read("book/" + MANIFEST)).contains("a.html").doesNotContain("d/");
    }

    @Test
    void savedOutputsStayUnlessAsked() {
        book.file(".galley/outputs/src/a.md.json", "{}").file(".galley/outputs/src/d/b.md.json", "{}");
        book.run("clean").clean();
        book.run("clean", "--outputs", "--dry-run").clean();
        assertThat(book.files(".galley")).hasSize(2);
        book.run("clean", "--outputs", "--only", "src/d/b.md").clean();
        assertThat(book.files(".galley/outputs")).containsOnlyKeys("src/a.md.json");
        book.run("clean", "--outputs").clean();
        assertThat(book.path(".galley")).doesNotExist();
    }

    @Test
    void brokenContentsDoNotStopCleaningButBrokenSettingsDo() {
        book.settings("[galley]\nkeep = 3").run("clean").exited(1);
        assertThat(book.path("book/a.html")).exists();
        book.settings("").summary("- [A](a.md)\n- [A](a.markdown)").run("clean").clean();
        assertThat(book.path("book")).doesNotExist();
    }

    @Test
    void nothingOutsideTheExportIsReached() {
        book.file("../keep/x.txt", "x").link("book/out", "../../keep").link(".galley/outputs", "../../keep");
        book.file("book/" + MANIFEST, "{\"format\":1,\"files\":[\"../src/a.md\",\"out/x.txt\",\"a.html\"]}");
        assertThat(listed(book.run("clean", "--outputs").clean().out(), "Removed book/"))
                .containsExactly("a.html", MANIFEST);
        book.file(MANIFEST, "{\"format\":1,\"files\":[\"src/a.md\"]}")
                .run("clean", "-d", ".")
                .exited(2);
        assertThat(book.read("../keep/x.txt") + book.read("src/a.md")).isEqualTo("x# A");
    }

    @Test
    void aDamagedOrNewerManifestRemovesNothing() {
        int files = book.files("book").size();
        assertThat(book.file("book/" + MANIFEST, "{").run("clean").exited(2).err())
                .contains("is damaged");
        assertThat(book.file("book/" + MANIFEST, "{\"format\":2}")
                        .run("clean")
                        .exited(2)
                        .err())
                .contains("newer Galley");
        assertThat(book.files("book")).hasSize(files);
    }

    @Test
    void anExportOfTheFirstReleaseIsCheckedBuiltOverAndCleaned() {
        book.delete("book").file("book/mine.txt", "mine").file("book/" + MANIFEST, """
                {
                  "format": 1,
                  "files": [
                    "_galley/base-OLD.css",
                    "a.html",
                    "gone.html"
                  ]
                }
                """);
        List.of("_galley/base-OLD.css", "a.html", "gone.html").forEach(path -> book.file("book/" + path, "old"));
        book.files("book").forEach((path, bytes) -> book.file("second/" + path, bytes));
        assertThat(book.run("check").succeeded().err()).contains("out of date in a.html, gone.html");
        book.build("--only", "src/d").clean();
        assertThat(book.read("book/_galley/base-OLD.css")).isEqualTo("old");
        book.build().clean();
        assertThat(book.files("book")).containsKey("mine.txt").doesNotContainKeys("gone.html", "_galley/base-OLD.css");
        book.run("clean", "-d", "second").clean();
        assertThat(book.files("second")).containsOnlyKeys("mine.txt");
    }
}
