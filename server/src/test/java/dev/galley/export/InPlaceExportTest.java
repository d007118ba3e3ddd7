package dev.galley.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A nimibook book is exported to the folder that holds the author's only copy of its images. */
class InPlaceExportTest {
    private static final String OLD_PAGE = "<!-- Book generated using nimibook -->";
    private static final String LINKS = "![](img/only.svg) ![](copied.svg) ![](linked/far.svg) ![](caf\u00e9.svg)";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp)
                .file("nbook.nim", "var book = initBookWithToc:\n  entry(\"A\", \"a.md\")\n  entry(\"B\", \"b.md\")\n")
                .file("book/a.md", LINKS)
                .file("book/b.md", "Words")
                .file("book/copied.svg", "copied")
                .file("book/linked/far.svg", "far")
                .file("docs/img/only.svg", "only")
                .link("docs/linked", "../book/linked")
                .file("docs/cafe\u0301.svg", "decomposed")
                .file("docs/CNAME", "example.com")
                .file("docs/404.html", "Handwritten")
                .file("docs/assets/js/book.js", "")
                .file("docs/a.html", OLD_PAGE)
                .file("docs/b.html", OLD_PAGE);
        homeDir("docs");
    }

    private void homeDir(String folder) {
        book.file("nimib.toml", "[nimib]\nsrcDir = \"book\"\nhomeDir = \"" + folder + "\"\n");
    }

    private String manifest() {
        return book.read("docs/" + ExportManifest.NAME);
    }

    @Test
    void theAuthorsFilesAreNeverWrittenListedOrDeleted() throws IOException {
        FileTime written = FileTime.fromMillis(1000);
        Files.setLastModifiedTime(book.path("docs/img/only.svg"), written);
        assertThat(book.run("check", "nimib.toml", "--strict").succeeded().problems())
                .singleElement(STRING)
                .contains("docs: note: this folder holds 2 pages that Galley did not write", "galley build nimib.toml");

        assertThat(book.build("nimib.toml").succeeded().problems())
                .singleElement(STRING)
                .contains("docs: note: replaced 2 pages", ".galley/replaced/1");
        assertThat(book.read(".galley/replaced/1/b.html")).isEqualTo(OLD_PAGE);
        assertThat(manifest()).contains("copied.svg").doesNotContain("only.svg", "far.svg", "CNAME");
        assertThat(book.run("check", "nimib.toml").clean().out()).contains("The export is current.");

        book.build("nimib.toml", "-d", "site").clean();
        assertThat(book.read("site/img/only.svg")).isEqualTo("only");

        book.file("book/a.md", "No links");
        assertThat(book.run("check", "nimib.toml").err()).contains("(run galley build nimib.toml)");
        book.build("nimib.toml").clean();
        book.file("book/a.md", LINKS).build("nimib.toml").clean();
        book.run("clean", "nimib.toml").clean();
        assertThat(book.path("docs").toFile().list())
                .containsOnly("404.html", "CNAME", "assets", "cafe\u0301.svg", "img", "linked");
        assertThat(book.path("book/linked/far.svg")).hasContent("far");
        assertThat(Files.getLastModifiedTime(book.path("docs/img/only.svg"))).isEqualTo(written);

        book.build("nimib.toml").clean();
        // A build over an export that has lost its manifest adopts the files that it finds unchanged.
        book.delete("docs/" + ExportManifest.NAME).build("nimib.toml").clean();
        assertThat(manifest()).contains("copied.svg").doesNotContain("only.svg", "far.svg", "CNAME");
    }

    @Test
    void anExportedCopyIsNoSourceAndAFileMovedOverItIsNotLost() {
        book.build("nimib.toml").succeeded();
        book.move("book/copied.svg", "docs/copied.svg");
        assertThat(book.run("check", "nimib.toml").exited(1).err()).contains("book/a.md:1: warning", "copied.svg");
        assertThat(book.build("nimib.toml").succeeded().err()).contains("it is kept as .galley/replaced/2/copied.svg");
        assertThat(book.path("docs/copied.svg")).doesNotExist();

        book.move(".galley/replaced/2/copied.svg", "docs/copied.svg")
                .build("nimib.toml")
                .clean();
        assertThat(manifest()).doesNotContain("copied.svg");
    }

    @Test
    void aNotFoundPageThatIsWrittenOverGalleysIsTheAuthors() {
        book.delete("docs/404.html").build("nimib.toml").succeeded();
        book.file("docs/404.html", "First").run("clean", "nimib.toml").clean();
        assertThat(book.read("docs/404.html")).isEqualTo("First");

        book.delete("docs/404.html").build("nimib.toml").clean();
        book.file("docs/404.html", "Second").build("nimib.toml").clean();
        assertThat(book.read("docs/404.html")).isEqualTo("Second");
        assertThat(manifest()).doesNotContain("404.html");
    }

    @Test
    void anExportInTheSourceFolderIsNoSourceEither() {
        book.file("book/" + ExportManifest.NAME, "{\"format\": 1, \"files\": [\"copied.svg\"]}");
        assertThat(book.run("check", "nimib.toml").exited(1).err()).contains("missing file copied.svg");
    }

    @Test
    void thePreviewFollowsAnImageInTheExportAndItsZipDoesNotListIt() throws IOException {
        book.build("nimib.toml").succeeded();
        try (RunningPreview served = book.serve("nimib.toml")) {
            LiveSocket tab = served.open("a.html");
            book.file("docs/img/only.svg", "edited");
            assertThat(tab.next("assets").toString()).contains("img/only.svg");

            Map<String, String> zipped = new HashMap<>();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                    served.get("__galley/export.zip").body().toByteArray()))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    zipped.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
                }
            }
            assertThat(zipped.get("img/only.svg")).isEqualTo("edited");
            assertThat(zipped.get(ExportManifest.NAME)).isEqualTo(manifest());
        }
    }

    @Test
    void aFolderThatIsNotSafeIsRefusedWithAWayOut() {
        for (String unsafe : List.of(".", "..", "book", "book/docs", ".git")) {
            homeDir(unsafe);
            assertThat(book.build("nimib.toml").exited(2).err())
                    .contains("nimib.toml makes it the export's folder", "-d site");
        }
        book.file("nimib.toml", "[nimib\n");
        assertThat(book.build("nimib.toml").exited(1).err()).contains("nimib.toml:1: error: ");

        homeDir("docs");
        book.file(".git/config", "").link("repository", ".git");
        for (String unsafe : List.of(".git", ".git/hooks", "repository", "../other/.GIT")) {
            assertThat(book.build("-d", unsafe).exited(2).err()).contains("git keeps the repository there");
        }
        assertThat(book.files(".git")).containsOnlyKeys("config");

        homeDir("../dist/docs");
        book.file("book/a.md", "Outside").build("nimib.toml").succeeded();
        assertThat(book.read("../dist/docs/a.html")).contains("Outside");
    }
}
